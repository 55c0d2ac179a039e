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
  ["vector", t("Parcels, zoning or open spaces")],
  ["orthophoto", t("Orthophoto (GeoTIFF)")],
  ["wms", t("WMS service")],
  ["wmts", t("WMTS service")],
  ["xyz", t("XYZ tiles")],
  ["trees", t("Trees (CSV, GeoJSON or canopy GeoTIFF)")],
  ["horizon", t("Wider terrain (GeoTIFF)")],
  ["weather", t("Weather (EPW)")],
  ["windows", t("Surveyed windows (CSV)")],
  ["views", t("Protected views (CSV)")],
  ["rules", t("The city's own rules (JSON)")],
] as const;

function lossOf(file: PlanningFile): string {
  if (file.kind === "rules")
    return t("Its rules go with it, and built-in ones that it replaced apply again. Results stay.");
  return isMap(file)
    ? t("It leaves the map of every project. Results stay.")
    : t("No analysis can use it any more. Results stay.");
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
              label={t("Delete {name}", { name: file.name })}
              onClick={() =>
                confirm(`${t("Delete {name} for everybody?", { name: file.name })} ${lossOf(file)}`) &&
                action.run(() => request(`${url}/files/${file.id}`, { method: "DELETE" }))
              }
            >
              <Trash2 />
            </IconButton>
          </li>
        ))}
      </ul>
      {files.more && <Button onClick={files.more}>{t("Show newer ones")}</Button>}
      {files.error !== undefined && <Notice tone="danger">{messageOf(files.error)}</Notice>}
      <ChoiceField label={t("Add")} value={kind} options={KINDS} onChange={setKind} />
      {["wms", "wmts", "xyz"].includes(kind) ? (
        <form class="stack" onSubmit={addService}>
          <Field label={t("Name")}>
            <input name="name" required />
          </Field>
          <Field
            label={t("Address")}
            hint={
              kind === "xyz"
                ? t("With {z}, {x} and {y}.")
                : t("The service must offer Web Mercator, and allow other sites to use it.")
            }
          >
            <input name="url" required />
          </Field>
          {kind !== "xyz" && (
            <Field label={t("Layer")}>
              <input name="layer" required />
            </Field>
          )}
          {kind === "wmts" && (
            <Field label={t("Tile matrix set")}>
              <input name="matrixSet" placeholder="EPSG:3857" />
            </Field>
          )}
          <Field label={t("Credit")}>
            <input name="credit" />
          </Field>
          <Button type="submit" disabled={action.busy}>
            {t("Add the map")}
          </Button>
        </form>
      ) : (
        <FileButton
          label={t("Choose a file")}
          disabled={action.busy}
          onFile={(file) => action.run(() => upload(workspace.dataset, kind, file))}
        />
      )}
      {action.busy && <Progress label={t("Working")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </>
  );
}
