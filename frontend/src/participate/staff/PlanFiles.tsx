import { apiUrl, messageOf, request, upload } from "../../api/client";
import type { Api } from "../../api/types";
import { useGrowingList } from "../../api/useGrowingList";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { Badge, Button, ConfirmButton, FileButton, Notice, Progress, useAction } from "../../ui";
import type { Consultation, Plan } from "../model";
import { studyName } from "../Studies";
import { dateAndTime } from "../words";

interface PartProps {
  consultation: Consultation;
  plan: Plan;
  onChanged: () => void;
}

/** The plan's boundary, its zoning drawing and its studies. */
export function PlanFiles({ consultation }: { consultation: Consultation }) {
  const { value: plan, error, reload } = useResource<Plan>(apiUrl`consultations/${consultation.id}/plan`);
  if (!plan) return error === undefined ? null : <Notice tone="danger">{messageOf(error)}</Notice>;
  return (
    <>
      <Drawing consultation={consultation} plan={plan} onChanged={reload} />
      <Studies consultation={consultation} plan={plan} onChanged={reload} />
    </>
  );
}

function Drawing({ consultation: { id }, plan, onChanged }: PartProps) {
  const action = useAction(onChanged);
  const parts = [
    ["boundary", t("procedure.boundary"), t("procedure.chooseBoundary"), t("procedure.boundaryHint")],
    ["zoning", t("procedure.zoning"), t("procedure.chooseZoning"), t("procedure.zoningHint")],
  ] as const;
  return (
    <section class="card stack desk-card">
      <h2>{t("procedure.planOnMap")}</h2>
      {parts.map(([part, name, choose, hint]) => {
        const url = apiUrl`consultations/${id}/plan/${part}`;
        return (
          <div key={part} class="stack" role="group" aria-label={name}>
            <div class="row">
              <h3>{name}</h3>
              {plan[part] && <Badge tone="good">{t("procedure.onTheMap")}</Badge>}
            </div>
            <p class="hint">{hint}</p>
            <div class="row">
              <FileButton
                label={choose}
                onChoose={(file) =>
                  action.run(() => upload("PUT", `${url}?name=${encodeURIComponent(file.name)}`, file))
                }
              />
              {plan[part] && <ConfirmButton onConfirm={() => action.run(() => request(url, { method: "DELETE" }))} />}
            </div>
          </div>
        );
      })}
      {action.busy && <Progress label={t("participate.sendingFile")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </section>
  );
}

function Studies({ consultation, plan, onChanged }: PartProps) {
  const { id, dataset, project, content, timeZone } = consultation;
  const { value: analyses, more } = useGrowingList<Api["StoredAnalysis"]>(
    project ? apiUrl`datasets/${dataset}/analyses?project=${project}` : undefined,
  );
  const action = useAction(onChanged);
  const url = apiUrl`consultations/${id}/studies`;
  const offered = (analyses ?? []).filter(
    ({ id, variant, outcome }) =>
      outcome &&
      !plan.studies.some(({ analysis }) => analysis === id) &&
      (!variant || content.variants.some((choice) => choice.id === variant)),
  );
  return (
    <section class="card stack desk-card">
      <h2>{t("procedure.studies")}</h2>
      <p class="hint">{t("procedure.studiesHint")}</p>
      {plan.studies.map((study) => (
        <div key={study.id} class="row apart">
          <span class="comment-text">
            {studyName(consultation, study)}{" "}
            <Badge tone={study.outdated ? "warning" : "good"}>
              {study.outdated ? t("procedure.outdated") : t("procedure.attached")}
            </Badge>
          </span>
          <ConfirmButton onConfirm={() => action.run(() => request(`${url}/${study.id}`, { method: "DELETE" }))} />
        </div>
      ))}
      {offered.map(({ id: analysis, outcome, variant, created }) => {
        const name = studyName(consultation, { title: outcome?.title ?? "", variant: variant ?? null });
        return (
          <div key={analysis} class="row apart">
            <span class="comment-text">
              {name} <span class="hint">{dateAndTime(created, timeZone)}</span>
            </span>
            <Button
              aria-label={`${t("procedure.attach")}: ${name}`}
              aria-disabled={action.busy}
              onClick={() => action.run(() => request(url, { method: "POST", body: { analysis } }))}
            >
              {t("procedure.attach")}
            </Button>
          </div>
        );
      })}
      {more && <Button onClick={more}>{t("procedure.earlierEntries")}</Button>}
      {action.busy && <Progress label={t("procedure.copyingStudy")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </section>
  );
}
