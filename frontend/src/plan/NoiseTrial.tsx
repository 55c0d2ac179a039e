import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Notice, Progress, UnsavedNotice, useAction } from "../ui";
import { MeasureForms } from "./NoiseMeasures";
import type { Workspace } from "./Workspace";
import type { Analysis } from "./model";
import { keepViewFor } from "./useResultView";

/** Beside a noise result: its variant's walls and traffic. A change asks the same question again. */
export function NoiseTrial({ workspace, analysis }: { workspace: Workspace; analysis: Analysis }) {
  const { dataset, editor } = workspace;
  const { kind, project, variant, parameters } = analysis;
  const action = useAction();
  const design = editor.variant?.design;
  if (!design || editor.variant?.id !== variant || !(design.walls?.length || design.traffic?.length)) return null;
  const again = () =>
    action.run(async () => {
      await editor.saving?.saved();
      const body = { kind, project, variant, parameters };
      const { id } = await request<Analysis>(apiUrl`datasets/${dataset}/analyses`, { method: "POST", body });
      keepViewFor(id);
      workspace.open({ result: id });
    });
  return (
    <details open>
      <summary>{t("noise.tryOther")}</summary>
      <div class="stack">
        <MeasureForms workspace={workspace} onEdit={again} />
      </div>
      {action.busy && <Progress label={t("plan.computing")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <UnsavedNotice of={editor.saving} />
    </details>
  );
}
