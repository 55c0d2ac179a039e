import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import { useGrowingList } from "../api/useGrowingList";
import { t } from "../i18n";
import { SERVICE_KINDS, ServiceForm } from "../maps/ServiceForm";
import { Button, ChoiceField, ConfirmButton, FileButton, Notice, Progress, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import type { PlanningFile } from "./model";
import { upload } from "./transfer";
import { isMap, type Maps } from "./useMaps";

const KINDS = [
  ["vector", t("plan.parcelsZoningOpen")],
  ["orthophoto", t("plan.orthophotoGeotiff")],
  ...SERVICE_KINDS,
  ["trees", t("plan.treesCsvGeojson")],
  ["horizon", t("plan.widerTerrainGeotiff")],
  ["weather", t("plan.weatherEpw")],
  ["inflow", t("wind.inflow")],
  ["windows", t("plan.surveyedWindowsCsv")],
  ["views", t("plan.protectedViewsCsv")],
  ["rules", t("plan.citysOwnRules")],
] as const;

function lossOf(file: PlanningFile): string {
  if (file.kind === "rules") return t("plan.rulesGoBuilt");
  if (file.kind === "horizon") return `${t("plan.widerTerrainLeaves")} ${t("plan.noAnalysisCan")}`;
  return isMap(file) ? t("plan.leavesMapEvery") : t("plan.noAnalysisCan");
}

/** The city's own maps, and the files that analyses can name. */
export function MapsPanel({ workspace, maps }: { workspace: Workspace; maps: Maps }) {
  const [kind, setKind] = useState("vector");
  const url = apiUrl`datasets/${workspace.dataset}/planning`;
  const files = useGrowingList<PlanningFile>(`${url}/files`);
  const action = useAction(() => {
    workspace.reloadOverview();
    files.reload();
  });
  return (
    <>
      <ul class="items">
        {files.value?.map((file) => (
          <li key={file.id}>
            {isMap(file) ? (
              <label>
                <input
                  type="checkbox"
                  checked={maps.shown.some(({ id }) => id === file.id)}
                  onChange={() => maps.toggle(file)}
                />{" "}
                {file.name}
              </label>
            ) : (
              <span>
                {file.name} <span class="hint">{file.kind}</span>
              </span>
            )}
            <ConfirmButton
              iconOnly
              label={t("plan.delete", { name: file.name })}
              question={`${t("plan.deleteEverybody", { name: file.name })} ${lossOf(file)}`}
              onConfirm={() => action.run(() => request(`${url}/files/${file.id}`, { method: "DELETE" }))}
            />
          </li>
        ))}
      </ul>
      {files.value?.flatMap(({ id, settings }) =>
        (settings.leftOut ?? []).map((note) => (
          <Notice key={id + note} tone="warning">
            {note}
          </Notice>
        )),
      )}
      {files.more && <Button onClick={files.more}>{t("plan.showNewerOnes")}</Button>}
      {files.error !== undefined && <Notice tone="danger">{messageOf(files.error)}</Notice>}
      <ChoiceField
        label={t("plan.add")}
        value={kind}
        options={KINDS}
        hint={kind === "horizon" ? t("plan.widerTerrainShows") : undefined}
        onChange={setKind}
      />
      {SERVICE_KINDS.some(([service]) => service === kind) ? (
        <ServiceForm
          key={kind}
          kind={kind}
          action={t("plan.addMap")}
          busy={action.busy}
          onSubmit={(body) => action.run(() => request(`${url}/maps`, { method: "POST", body }))}
        />
      ) : (
        <FileButton
          label={t("plan.chooseFile")}
          disabled={action.busy}
          onChoose={(file) => action.run(() => upload(workspace.dataset, kind, file))}
        />
      )}
      {action.busy && <Progress label={t("plan.working")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </>
  );
}
