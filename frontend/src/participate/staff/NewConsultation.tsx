import { useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { isReady, type Dataset } from "../../api/datasets";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import type { Project } from "../../plan/model";
import { Button, Field, Notice, submitting, useAction } from "../../ui";
import type { Consultation } from "../model";

/** Begins a draft from one of the planners' projects. */
export function NewConsultation() {
  const datasets = useResource<Dataset[]>(apiUrl`datasets`).value?.filter(isReady) ?? [];
  const [chosen, choose] = useState<{ dataset?: string; project?: string }>({});
  const dataset = chosen.dataset ?? datasets[0]?.id;
  const projects = useResource<Project[]>(dataset && apiUrl`datasets/${dataset}/projects`).value;
  const project = chosen.project ?? projects?.[0]?.id;
  const action = useAction();
  const create = async () => {
    const { id } = await request<Consultation>(apiUrl`consultations`, { method: "POST", body: { dataset, project } });
    location.assign(`participate?desk=${id}&tab=edit`);
  };
  return (
    <form class="card stack desk-card" onSubmit={submitting(() => action.run(create))}>
      <h2>{t("New consultation")}</h2>
      <p class="hint">
        {t("It begins as a draft, with a copy of a project's variants.")}{" "}
        <a href="plan">{t("Design projects on the planning page.")}</a>
      </p>
      <div class="pair">
        <Field label={t("City model")}>
          <select value={dataset} onChange={(event) => choose({ dataset: event.currentTarget.value })}>
            {datasets.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field
          label={t("Project")}
          hint={projects?.length === 0 ? t("This city model has no project yet.") : undefined}
        >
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
          {t("Begin a draft")}
        </Button>
      </div>
    </form>
  );
}
