import type { ComponentChildren } from "preact";
import { apiUrl, messageOf } from "../api/client";
import type { Api } from "../api/types";
import { useBuildingNames } from "../api/useBuildingNames";
import { useResource } from "../api/useResource";
import type { City } from "../city/City";
import { ROOF_TYPES } from "../city/colouring";
import type { Cut } from "../city/cut";
import { t } from "../i18n";
import { Badge, Button, Facts, Notice, Panel, Progress, quantity, type Fact, type Tone } from "../ui";
import { BuildingLevels } from "./BuildingLevels";
import { BuildingPoints } from "./BuildingPoints";
import { BuildingSolar } from "./BuildingSolar";
import { inWords } from "./codeLists";
import { CutSlider } from "./CutSlider";

/** The answer of `GET /api/v1/datasets/{id}/buildings/{building}`. */
export type BuildingFacts = Api["BuildingView"];

const QUALITIES: Readonly<Record<string, { tone: Tone; label: string }>> = {
  good: { tone: "good", label: t("viewer.fitsSurveyWell") },
  check: { tone: "warning", label: t("viewer.worthChecking") },
  fallback: { tone: "warning", label: t("common.simplified") },
};

/** By method. These buildings have no survey to fit. */
const FROM_MAP: typeof QUALITIES = {
  map: { tone: "good", label: t("viewer.heightFromMap") },
  estimated: { tone: "warning", label: t("viewer.heightEstimated") },
};

function sizeFacts({ measures, roof, roofType, method }: BuildingFacts): Fact[] {
  const ground: Fact[] = [
    [t("viewer.footprint"), quantity(measures.footprintArea, "m²")],
    [t("viewer.groundLevel"), quantity(measures.groundElevation, "m", 1)],
  ];
  if (measures.volume === 0) return ground;
  const heights: Fact[] = roof
    ? [
        [t("common.eaves"), quantity(roof.eaveHeight, "m", 1)],
        [t("common.ridge"), quantity(roof.ridgeHeight, "m", 1)],
      ]
    : [];
  return [
    [method === "estimated" ? t("viewer.heightEstimated") : t("common.height"), quantity(measures.height, "m", 1)],
    ...heights,
    ...(roofType ? [[t("common.roofType"), ROOF_TYPES[roofType]?.label ?? t("viewer.unknown")] as Fact] : []),
    [t("viewer.roofArea"), quantity(measures.roofArea, "m²")],
    [t("viewer.roofFaces"), quantity(measures.roofFaces)],
    [t("common.volume"), quantity(measures.volume, "m³")],
    ...ground,
  ];
}

/** A mesh's object has no floor, and triangles in place of roof faces. */
function objectFacts({ measures }: BuildingFacts): Fact[] {
  return [
    [t("common.height"), quantity(measures.height, "m", 1)],
    [t("common.volume"), quantity(measures.volume, "m³")],
    [t("viewer.groundLevel"), quantity(measures.groundElevation, "m", 1)],
  ];
}

function surveyFacts({ rmse, pointCount, confidence }: BuildingFacts): Fact[] {
  if (typeof confidence === "number") {
    return [
      [t("viewer.confidence"), quantity(100 * confidence, "%")],
      [t("viewer.heightErrorRadar"), quantity(rmse ?? 0, "m", 1)],
      [t("viewer.radarPixels"), quantity(pointCount ?? 0)],
    ];
  }
  const points: Fact = [t("common.laserPoints"), quantity(pointCount ?? 0)];
  return typeof rmse === "number" ? [[t("viewer.distanceSurvey"), quantity(100 * rmse, "cm")], points] : [points];
}

function attributeFacts({ attributes }: BuildingFacts): Fact[] {
  return Object.entries(attributes)
    .filter(([, value]) => value !== null && value !== "")
    .map(([name, value]) => inWords(name, value) ?? [name, typeof value === "string" ? value : JSON.stringify(value)]);
}

function Details({ building }: { building: BuildingFacts }) {
  const mapped = FROM_MAP[building.method ?? ""];
  const quality = mapped ?? QUALITIES[building.quality ?? ""];
  const attributes = attributeFacts(building);
  return (
    <>
      {attributes.length > 0 && <Facts facts={attributes} />}
      <Facts facts={sizeFacts(building)} />
      {building.defect && (
        <Notice tone="warning">{t("viewer.shownDeliveredThough", { defect: building.defect })}</Notice>
      )}
      {quality && (
        <div class="stack">
          <div class="row">
            <Badge tone={quality.tone}>{quality.label}</Badge>
          </div>
          {building.reason && <p>{building.reason}</p>}
          {!mapped && <Facts facts={surveyFacts(building)} />}
        </div>
      )}
    </>
  );
}

interface BuildingPanelProps {
  city?: City;
  dataset: string;
  building: string;
  onCut?: (cut: Cut | undefined) => void;
  onClose: () => void;
  children?: ComponentChildren;
}

export function BuildingPanel({ city, dataset, building, onCut, onClose, children }: BuildingPanelProps) {
  const { value, error, reload } = useResource<BuildingFacts>(apiUrl`datasets/${dataset}/buildings/${building}`);
  const address = useBuildingNames(dataset, [building]).get(building);

  return (
    <Panel title={address ?? t("common.building")} onClose={onClose}>
      <p class="building-id hint">{building}</p>
      {value?.interior && onCut && (
        <CutSlider
          key={building}
          interior={value.interior}
          ground={value.measures.groundElevation}
          height={value.measures.height}
          onCut={onCut}
        />
      )}
      <BuildingSolar dataset={dataset} building={building} />
      {value && (city?.isMesh ? <Facts facts={objectFacts(value)} /> : <Details building={value} />)}
      {city && typeof value?.rmse === "number" && typeof value.confidence !== "number" && (
        <BuildingPoints city={city} dataset={dataset} building={building} />
      )}
      {value && children}
      {value && !city?.isMesh && <BuildingLevels dataset={dataset} building={building} />}
      {!value && error === undefined && <Progress label={t("viewer.loadingFacts")} />}
      {error !== undefined && (
        <>
          <Notice tone="danger">{messageOf(error)}</Notice>
          <Button onClick={reload}>{t("common.tryAgain")}</Button>
        </>
      )}
    </Panel>
  );
}
