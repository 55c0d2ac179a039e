import { Car, Fence } from "lucide-preact";
import { apiUrl, request } from "../api/client";
import { randomKey } from "../api/retries";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Checkbox, ChoiceField, Notice, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import { NumberField } from "./inputs";
import type { NoiseWall, Place, TrafficChange } from "./model";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";
import { withOwnNames } from "./useVariant";

type RoadAnswer = Api["RoadAnswer"];

const SURFACES = ["DEF", ...Array.from({ length: 14 }, (_, i) => `NL${String(i + 1).padStart(2, "0")}`)];

const roadUrl = (dataset: string, [x, y]: Place) => `${apiUrl`datasets/${dataset}/road`}?x=${x}&y=${y}`;

/** A list with one item changed, or without it. */
function changed<T extends { id?: string | null }>(items: T[] = [], item: T, change?: Partial<T>): T[] {
  const index = items.findIndex((one) => (item.id ? one.id === item.id : JSON.stringify(one) === JSON.stringify(item)));
  return items.flatMap((one, i) => (i !== index ? [one] : change ? [{ ...one, ...change }] : []));
}

interface FormProps<T> {
  item: T;
  /** Without a change, the item is removed. */
  onChange: (change?: Partial<T>) => void;
}

function WallForm({ item, onChange }: FormProps<NoiseWall>) {
  return (
    <fieldset class="stack measure">
      <legend>{item.name}</legend>
      <div class="pair">
        <NumberField
          label={t("common.height")}
          unit="m"
          min={0.5}
          max={30}
          value={item.height}
          placeholder="3"
          onChange={(height) => onChange({ height })}
        />
        <NumberField
          label={t("noise.absorption")}
          min={0}
          max={1}
          value={item.absorption}
          placeholder="0.8"
          onChange={(absorption) => onChange({ absorption })}
        />
      </div>
      <Button kind="quiet" onClick={() => onChange()}>
        {t("plan.remove")}
      </Button>
    </fieldset>
  );
}

function TrafficForm({ item, onChange, dataset }: FormProps<TrafficChange> & { dataset: string }) {
  const road = useResource<RoadAnswer>(roadUrl(dataset, item.place)).value?.road;
  const [x, y] = item.place.map((number = 0) => String(Math.round(number)));
  return (
    <fieldset class="stack measure">
      <legend>{item.name?.length ? item.name : t("noise.roadAt", { x: x ?? "", y: y ?? "" })}</legend>
      {road === null && <Notice tone="warning">{t("noise.noMappedRoad")}</Notice>}
      <div class="pair">
        <NumberField
          label={road?.rail ? t("noise.trainsADay") : t("noise.vehiclesADay")}
          min={0}
          value={item.vehicles}
          placeholder={road?.vehicles.toString()}
          onChange={(vehicles) => onChange({ vehicles })}
        />
        <NumberField
          label={t("noise.speed")}
          unit="km/h"
          min={5}
          max={200}
          value={item.speed}
          placeholder={road?.speed.toString()}
          onChange={(speed) => onChange({ speed })}
        />
        {!road?.rail && (
          <>
            <NumberField
              label={t("noise.lorries")}
              unit="%"
              min={0}
              max={100}
              value={item.heavyPercent}
              placeholder={road?.heavyPercent.toString()}
              onChange={(heavyPercent) => onChange({ heavyPercent })}
            />
            <ChoiceField
              label={t("noise.surface")}
              value={item.surface ?? ""}
              options={[
                ["", t("noise.asItIs")],
                ...(item.surface && !SURFACES.includes(item.surface) ? [[item.surface, item.surface] as const] : []),
                ...SURFACES.map((code) => [code, t("noise.surfaceName", { 0: code })] as const),
              ]}
              onChange={(surface) => onChange({ surface: surface || null })}
            />
          </>
        )}
      </div>
      <Checkbox label={t("noise.isCount")} checked={item.counted} onChange={(counted) => onChange({ counted })} />
      <Button kind="quiet" onClick={() => onChange()}>
        {t("plan.remove")}
      </Button>
    </fieldset>
  );
}

/** The forms of a variant's noise walls and typed traffic. */
export function MeasureForms({ workspace, onEdit }: { workspace: Workspace; onEdit?: () => void }) {
  const { variant, edit } = workspace.editor;
  return (
    <>
      {variant?.design.walls?.map((wall) => (
        <WallForm
          key={wall.id}
          item={wall}
          onChange={(change) => {
            edit((design) => ({ ...design, walls: changed(design.walls, wall, change) }));
            onEdit?.();
          }}
        />
      ))}
      {variant?.design.traffic?.map((road) => (
        <TrafficForm
          key={road.id}
          item={road}
          dataset={workspace.dataset}
          onChange={(change) => {
            edit((design) => ({ ...design, traffic: changed(design.traffic, road, change) }));
            onEdit?.();
          }}
        />
      ))}
    </>
  );
}

/** Draws noise walls, and picks roads to give other traffic. */
export function NoiseMeasures({ workspace }: { workspace: Workspace }) {
  const { dataset, sketch } = workspace;
  const { edit } = workspace.editor;
  const asking = useAction();
  const wall: SketchRequest = {
    id: "wall",
    shape: "path",
    onGround: true,
    least: 2,
    hint: t("noise.clickWall"),
    onDone: (places) => {
      const drawn = { id: randomKey(), name: t("noise.wall"), line: places.map(([x, y]): Place => [x, y]), height: 3 };
      edit((design) => ({ ...design, walls: withOwnNames([...(design.walls ?? []), drawn]) }));
    },
  };
  useUnfinishedSketch(sketch, wall);
  const add = ([x, y]: Place) =>
    asking.run(async () => {
      const { road } = await request<RoadAnswer>(roadUrl(dataset, [x, y]));
      const picked: TrafficChange = { id: randomKey(), name: road?.name, place: [x, y], counted: false };
      edit((design) => ({ ...design, traffic: [...(design.traffic ?? []), picked] }));
    });
  const pick = () =>
    sketch.begin({ id: "road", shape: "point", hint: t("noise.clickRoad"), onDone: ([place]) => place && add(place) });
  return (
    <>
      <div class="row">
        <Button onClick={() => sketch.begin(wall)}>
          <Fence /> {t("noise.wall")}
        </Button>
        <Button onClick={pick}>
          <Car /> {t("noise.traffic")}
        </Button>
      </div>
      {asking.error && <Notice tone="danger">{asking.error}</Notice>}
      <MeasureForms workspace={workspace} />
    </>
  );
}
