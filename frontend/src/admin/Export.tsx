import { useState } from "preact/hooks";
import { apiUrl, download } from "../api/client";
import type { Dataset } from "../api/datasets";
import { withStepped } from "../city/detail";
import { t } from "../i18n";
import { Button, ChoiceField, Field, Notice, Segmented, submitting, TextField, useAction } from "../ui";
import { AreaPlan, type Corner } from "./AreaPlan";

const FORMATS = {
  citygml: "CityGML 2.0",
  citygml3: "CityGML 3.0",
  citygml1: "CityGML 1.0",
  cityjson: "CityJSON",
  cityjsonseq: "CityJSONSeq",
  glb: "glTF",
  obj: "OBJ",
  dxf: "DXF",
  vrml: "VRML",
  gpkg: "GeoPackage",
  geojson: "GeoJSON",
};
const LAYERS = [
  ["buildings", t("gis.buildings")],
  ["roofs", t("gis.roofs")],
  ["ground", t("gis.ground")],
  ["ways", t("gis.ways")],
  ["structures", t("gis.structures")],
  ["trees", t("gis.trees")],
  ["names", t("gis.names")],
] as const;
const EXTENTS = [
  { value: "all", label: t("admin.everything") },
  { value: "area", label: t("admin.drawnArea") },
] as const;

function cornersOf(text: string): Corner[] {
  const numbers = (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  return numbers.flatMap((north, index): Corner[] => (index % 2 === 1 ? [[numbers[index - 1] ?? 0, north]] : []));
}

/** Takes a dataset away as a file, whole or in part. */
export function Export({ dataset }: { dataset: Dataset }) {
  const [format, setFormat] = useState("citygml");
  const [lod, setLod] = useState("4");
  const [extent, setExtent] = useState<"all" | "area">("all");
  const [area, setArea] = useState("");
  const [terrain, setTerrain] = useState(false);
  const [ground, setGround] = useState(true);
  const [isPrivate, setPrivate] = useState(false);
  const [layer, setLayer] = useState("buildings");
  const action = useAction();
  const isForGis = format === "gpkg" || format === "geojson";

  const start = () => {
    const hasCompanions = format === "obj" || (dataset.textured && format !== "glb" && format !== "dxf" && !isForGis);
    const query = new URLSearchParams({
      format,
      lod,
      terrain: String(terrain && !isForGis),
      ground: String(ground),
      zip: String(hasCompanions),
      attributes: isPrivate ? "all" : "public",
      ...(extent === "area" && { area }),
      ...(format === "geojson" && { layer }),
    });
    action.run(() =>
      download(
        `${apiUrl`datasets/${dataset.id}/export`}?${query}`,
        isPrivate || !dataset.published || extent === "area",
      ),
    );
  };

  return (
    <form class="card stack admin-card" onSubmit={submitting(start)}>
      <h3>{t("admin.export")}</h3>
      <div class="field-pair">
        <Field label={t("admin.format")} hint={t("admin.comesZipWhere")}>
          <select value={format} onChange={(event) => setFormat(event.currentTarget.value)}>
            {Object.entries(FORMATS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </Field>
        <Field label={t("common.detail")}>
          <select value={lod} onChange={(event) => setLod(event.currentTarget.value)}>
            <option value="4">{t("admin.all")}</option>
            {withStepped(dataset.lods)
              .slice(0, -1)
              .map((level) => (
                <option key={level} value={level}>
                  {t("admin.upLod", { level })}
                </option>
              ))}
          </select>
        </Field>
      </div>
      {format === "geojson" && (
        <ChoiceField label={t("gis.layer")} value={layer} options={LAYERS} onChange={setLayer} />
      )}
      <Segmented label={t("admin.extent")} options={EXTENTS} value={extent} onChange={setExtent} />
      {extent === "area" && (
        <>
          <AreaPlan dataset={dataset.id} corners={cornersOf(area)} onChange={(corners) => setArea(corners.join(" "))} />
          <TextField
            label={t("admin.corners")}
            hint={t("admin.clickTwoBox", {
              crs: dataset.crs ?? "",
            })}
            required
            spellcheck={false}
            value={area}
            onText={setArea}
          />
        </>
      )}
      <div class="attributes">
        <label>
          <input
            type="checkbox"
            checked={terrain && !isForGis}
            disabled={isForGis}
            onChange={() => setTerrain(!terrain)}
          />
          {t("admin.terrain")}
        </label>
        <label>
          <input type="checkbox" checked={ground} disabled={format === "geojson"} onChange={() => setGround(!ground)} />
          {t("admin.groundCover")}
        </label>
        <label>
          <input type="checkbox" checked={isPrivate} onChange={() => setPrivate(!isPrivate)} />
          {t("admin.privateAttributes")}
        </label>
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button type="submit" disabled={action.busy}>
          {action.busy ? t("admin.preparingFile") : t("admin.download")}
        </Button>
      </div>
    </form>
  );
}
