import { Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import { useGrowingList } from "../api/useGrowingList";
import { t } from "../i18n";
import { Button, Field, IconButton, Notice, Progress, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import { ChoiceField, FileButton } from "./inputs";
import type { PlanningFile } from "./model";
import { upload } from "./transfer";
import { isMap, type Maps } from "./useMaps";

const KINDS = [
  ["vector", t("plan.parcelsZoningOpen")],
  ["orthophoto", t("plan.orthophotoGeotiff")],
  ["wms", t("plan.wmsService")],
  ["wmts", t("plan.wmtsService")],
  ["xyz", t("plan.xyzTiles")],
  ["trees", t("plan.treesCsvGeojson")],
  ["horizon", t("plan.widerTerrainGeotiff")],
  ["weather", t("plan.weatherEpw")],
  ["windows", t("plan.surveyedWindowsCsv")],
  ["views", t("plan.protectedViewsCsv")],
  ["rules", t("plan.citysOwnRules")],
] as const;

function lossOf(file: PlanningFile): string {
  if (file.kind === "rules") return t("plan.rulesGoBuilt");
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
  const addService = (event: SubmitEvent) => {
    event.preventDefault();
    const typed = [...new FormData(event.target as HTMLFormElement)].filter(([, value]) => value !== "");
    action.run(() => request(`${url}/maps`, { method: "POST", body: { kind, ...Object.fromEntries(typed) } }));
  };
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
            <IconButton
              label={t("plan.delete", { name: file.name })}
              onClick={() =>
                confirm(`${t("plan.deleteEverybody", { name: file.name })} ${lossOf(file)}`) &&
                action.run(() => request(`${url}/files/${file.id}`, { method: "DELETE" }))
              }
            >
              <Trash2 />
            </IconButton>
          </li>
        ))}
      </ul>
      {files.more && <Button onClick={files.more}>{t("plan.showNewerOnes")}</Button>}
      {files.error !== undefined && <Notice tone="danger">{messageOf(files.error)}</Notice>}
      <ChoiceField label={t("plan.add")} value={kind} options={KINDS} onChange={setKind} />
      {["wms", "wmts", "xyz"].includes(kind) ? (
        <form class="stack" onSubmit={addService}>
          <Field label={t("common.name")}>
            <input name="name" required />
          </Field>
          <Field label={t("plan.address")} hint={kind === "xyz" ? t("plan.withAnd") : t("plan.serviceMustOffer")}>
            <input name="url" required />
          </Field>
          {kind !== "xyz" && (
            <Field label={t("plan.layer")}>
              <input name="layer" required />
            </Field>
          )}
          {kind === "wmts" && (
            <Field label={t("plan.tileMatrixSet")}>
              <input name="matrixSet" placeholder="EPSG:3857" />
            </Field>
          )}
          <Field label={t("common.credit")}>
            <input name="credit" />
          </Field>
          <Button type="submit" disabled={action.busy}>
            {t("plan.addMap")}
          </Button>
        </form>
      ) : (
        <FileButton
          label={t("plan.chooseFile")}
          disabled={action.busy}
          onFile={(file) => action.run(() => upload(workspace.dataset, kind, file))}
        />
      )}
      {action.busy && <Progress label={t("plan.working")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </>
  );
}
