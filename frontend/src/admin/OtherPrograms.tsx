import { Copy } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { Field, IconButton, Notice, Segmented } from "../ui";

const PROGRAMS = [
  { value: "qgis", label: "QGIS" },
  { value: "arcgis", label: "ArcGIS" },
  { value: "cesium", label: "CesiumJS" },
  { value: "blender", label: "Blender" },
] as const;

type Program = (typeof PROGRAMS)[number]["value"];
type Step = [label: string, instruction: string, text: string];

function stepsFor(program: Program, id: string): Step[] {
  const dataset = new URL(apiUrl`datasets/${id}/`, location.href).href;
  const ogc = new URL("ogc", location.href).href;
  const [plain, geoPackage] = [`${dataset}tileset.json?compression=none`, `${dataset}export?format=gpkg`];
  switch (program) {
    case "qgis":
      return [
        [t("gis.tiles"), t("gis.qgisTiles"), plain],
        [t("gis.features"), t("gis.qgisFeatures"), ogc],
        ["GeoPackage", t("gis.qgisFile"), geoPackage],
      ];
    case "arcgis":
      return [
        [t("gis.tiles"), t("gis.arcgisTiles"), plain],
        [t("gis.features"), t("gis.arcgisFeatures"), ogc],
        ["GeoPackage", t("gis.arcgisFile"), geoPackage],
      ];
    case "cesium":
      return [
        [t("gis.tiles"), t("gis.cesiumTiles"), `${dataset}tileset.json`],
        [
          t("gis.code"),
          t("gis.cesiumCode"),
          [
            `const city = "${dataset}";`,
            'viewer.terrainProvider = await Cesium.CesiumTerrainProvider.fromUrl(city + "terrain/");',
            'const buildings = await Cesium.Cesium3DTileset.fromUrl(city + "tileset.json", { maximumScreenSpaceError: 2 });',
            "viewer.scene.primitives.add(buildings);",
            "viewer.zoomTo(buildings);",
          ].join("\n"),
        ],
      ];
    case "blender":
      return [["glTF", t("gis.blenderFile"), `${dataset}export?format=glb&terrain=true`]];
  }
}

function Address({ step: [label, instruction, text] }: { step: Step }) {
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(t("embed.copied"));
    } catch {
      setOutcome(t("embed.selectTextCopy"));
    }
  };
  const lines = text.split("\n").length;
  return (
    <div class="address-to-copy">
      <Field label={label} hint={instruction}>
        {lines > 1 ? (
          <textarea readOnly rows={lines + 1} value={text} />
        ) : (
          <input readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
        )}
      </Field>
      <IconButton label={t("gis.copy", { label })} onClick={() => void copy()}>
        <Copy />
      </IconButton>
      <p class="hint" role="status">
        {outcome}
      </p>
    </div>
  );
}

/** The addresses under which other programs find a dataset, and where each program takes them. */
export function OtherPrograms({ dataset }: { dataset: Dataset }) {
  const [program, setProgram] = useState<Program>("qgis");
  return (
    <section class="card stack admin-card">
      <h3>{t("gis.useInOtherPrograms")}</h3>
      {!dataset.published && <Notice tone="warning">{t("gis.publishFirst")}</Notice>}
      <Segmented label={t("gis.program")} options={PROGRAMS} value={program} onChange={setProgram} />
      {stepsFor(program, dataset.id).map((step) => (
        <Address key={program + step[0]} step={step} />
      ))}
    </section>
  );
}
