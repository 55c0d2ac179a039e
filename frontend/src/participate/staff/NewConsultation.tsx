import { useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { chooseDataset, type Dataset, isReady } from "../../api/datasets";
import type { Api } from "../../api/types";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { Button, Field, Notice, submitting, useAction } from "../../ui";
import type { Consultation } from "../model";

/** Begins a draft from one of the planners' projects. */
export function NewConsultation() {
  const datasets = useResource<Dataset[]>(apiUrl`datasets`).value?.filter(isReady) ?? [];
  const [chosen, choose] = useState<{ dataset?: string; project?: string }>({});
  const dataset = chooseDataset(datasets, chosen.dataset)?.id;
  const projects = useResource<Api["Project"][]>(dataset && apiUrl`datasets/${dataset}/projects`).value;
  const project = chosen.project ?? projects?.[0]?.id;
  const action = useAction();
  const create = async () => {
    const { id } = await request<Consultation>(apiUrl`consultations`, { method: "POST", body: { dataset, project } });
    location.assign(`participate?desk=${id}&tab=edit`);
  };
  return (
    <form class="card stack desk-card" onSubmit={submitting(() => action.run(create))}>
      <h2>{t("participate.newConsultation")}</h2>
      <p class="hint">
        {t("participate.beginsDraftCopy")} <a href="plan">{t("participate.designProjectsPlanning")}</a>
      </p>
      <div class="pair">
        <Field label={t("participate.cityModel")}>
          <select value={dataset} onChange={(event) => choose({ dataset: event.currentTarget.value })}>
            {datasets.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field label={t("common.project")} hint={projects?.length === 0 ? t("participate.cityModelNo") : undefined}>
          <select value={project} onChange={(event) => choose({ dataset, project: event.currentTarget.value })}>
            {projects?.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </Field>
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={!project || action.busy}>
          {t("participate.beginDraft")}
        </Button>
      </div>
    </form>
  );
}
