import { apiUrl } from "../api/client";
import type { Revision } from "../api/datasets";
import { useResource } from "../api/useResource";
import { COLOURINGS, colouringNamed, type ColouringName } from "../city/colouring";
import { formatDetail, LODS, nameOf, parseDetail, SCALES, type Detail } from "../city/detail";
import { Legend } from "../city/Legend";
import { t } from "../i18n";
import { Field, Panel, Segmented } from "../ui";
import type { View } from "../city/link";
import type { Scatter } from "../city/useSurvey";
import { ScaleSlider } from "./ScaleSlider";
import { ShownSwitch } from "./ShownSwitch";
import { SurveyControls } from "./SurveyControls";

const COLOURS = [
  { value: "natural" as ColouringName, label: t("viewer.natural") },
  ...Object.entries(COLOURINGS).map(([name, { label }]) => ({ value: name as ColouringName, label })),
];

const LOOKS = [
  { value: "illustrated", label: t("viewer.illustrated") },
  { value: "model", label: t("viewer.architectsModel") },
];

interface DisplayPanelProps {
  /** The dataset's levels of detail, ascending. */
  lods: readonly number[];
  /** Its current one. */
  dataset: string;
  revision: number;
  scatter: Scatter;
  /** Whether it has textures to show. */
  textured: boolean;
  /** Whether it has a base map. */
  mapped: boolean;
  /** A mesh has no levels or scales to choose from. */
  isMesh: boolean;
  view: View;
  onChange: (change: View) => void;
  onClose: () => void;
}

export function DisplayPanel({
  lods,
  dataset,
  revision,
  scatter,
  textured,
  mapped,
  isMesh,
  view,
  onChange,
  onClose,
}: DisplayPanelProps) {
  const finest = lods.at(-1) ?? 0;
  const lod = Math.min(finest, view.lod ?? finest);
  const colour = view.colour ?? "natural";
  const colouring = colouringNamed(colour);
  const isModel = view.look === "model" || colouring !== undefined;
  const revisions =
    useResource<Revision[]>(revision > 1 ? apiUrl`datasets/${dataset}/revisions` : undefined).value ?? [];
  const details: Detail[] = [
    ...SCALES,
    ...lods.slice(0, -1).map((level) => ({ lod: level })),
    ...revisions.filter(({ number }) => number < revision).map(({ number }) => ({ revision: number })),
  ];
  return (
    <Panel title={t("viewer.display")} onClose={onClose}>
      <Segmented
        label={t("viewer.look")}
        options={LOOKS}
        value={isModel ? "model" : "illustrated"}
        hint={isModel ? undefined : t("viewer.illustratedMeans")}
        onChange={(look) => onChange(look === "model" ? { look } : { look: undefined, colour: undefined })}
      />
      {!isMesh && (
        <>
          <Segmented
            label={t("common.detail")}
            options={lods.map((value) => ({ value, label: LODS[value]?.label ?? t("viewer.lod2", { value }) }))}
            value={lod}
            hint={t("viewer.levelDetail", { lod, shows: LODS[lod]?.shows ?? t("viewer.delivered") })}
            onChange={(value) => onChange({ lod: value === finest ? undefined : value, scale: undefined })}
          />
          <ScaleSlider
            scale={view.scale ?? (lod < finest ? SCALES[0].scale : undefined)}
            onChange={(scale) => onChange({ scale, lod: undefined })}
          />
          <Field label={t("common.compare")}>
            <select
              value={formatDetail(view.compare ?? {})}
              onChange={(event) => onChange({ compare: parseDetail(event.currentTarget.value) })}
            >
              <option value="">{t("common.nothing")}</option>
              {details.map((detail) => (
                <option key={formatDetail(detail)} value={formatDetail(detail)}>
                  {nameOf(detail)}
                </option>
              ))}
            </select>
          </Field>
        </>
      )}
      <Segmented
        label={t("viewer.colour")}
        options={COLOURS}
        value={colour}
        hint={
          !isModel || colouring || isMesh || (textured && !view.textures) ? undefined : t("viewer.modelsColoursNot")
        }
        onChange={(value) => onChange({ colour: value })}
      />
      {colouring && <Legend colouring={colouring} />}
      {textured && (
        <ShownSwitch
          label={t("viewer.textures")}
          value={view.textures}
          onChange={(textures) => onChange({ textures })}
        />
      )}
      <ShownSwitch label={t("viewer.names")} value={view.names} onChange={(names) => onChange({ names })} />
      {mapped && <ShownSwitch label={t("maps.baseMap")} value={view.map} onChange={(map) => onChange({ map })} />}
      {scatter && <SurveyControls hasPoints={scatter === "survey"} view={view} onChange={onChange} />}
    </Panel>
  );
}
