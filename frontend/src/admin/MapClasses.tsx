import { useRef, useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import type { Api } from "../api/types";
import { t } from "../i18n";
import { Field, Notice, quantity } from "../ui";

type Layer = Api["LayerView"];
type MapClass = Api["LayerViewValueView"]["mapClass"];

const CLASSES: Record<MapClass, string> = {
  none: t("admin.classNone"),
  building: t("admin.classBuilding"),
  motorway: t("admin.classMotorway"),
  main_road: t("admin.classMainRoad"),
  road: t("admin.classRoad"),
  service: t("admin.classService"),
  bridge: t("admin.classBridge"),
  cycleway: t("admin.classCycleway"),
  footway: t("admin.classFootway"),
  parking: t("admin.classParking"),
  square: t("admin.classSquare"),
  railway: t("admin.classRailway"),
  tram: t("admin.classTram"),
  water: t("admin.classWater"),
  stream: t("admin.classStream"),
  grass: t("admin.classGrass"),
  wood: t("admin.classWood"),
  tree: t("admin.classTree"),
  field: t("admin.classField"),
  sport: t("admin.classSport"),
  yard: t("admin.classYard"),
  bare: t("admin.classBare"),
  built_up: t("admin.classBuiltUp"),
};

interface Choice {
  field: string | null;
  classes: Record<string, MapClass>;
}

function choiceOf({ fields }: Layer, field: string | null): Choice {
  const values = fields.find(({ name }) => name === field)?.values ?? [];
  return { field, classes: Object.fromEntries(values.map(({ value, mapClass }) => [value, mapClass])) };
}

interface MapClassesProps {
  dataset: string;
  folder: string;
  layer: Layer;
  /** Hears of each change that is on its way to the server, and must be there before an import starts. */
  onSaving: (saved: Promise<unknown>) => void;
}

/** Lets the administrator say what the polygons or lines of a layer are. Each change is saved at once. */
export function MapClasses({ dataset, folder, layer, onSaving }: MapClassesProps) {
  const [changed, setChanged] = useState<Choice>();
  const [error, setError] = useState<string>();
  const [isOpen] = useState(layer.field !== null);
  const last = useRef<Promise<unknown>>(Promise.resolve());
  const { field, classes } = changed ?? choiceOf(layer, layer.field);
  const save = (choice: Choice) => {
    setChanged(choice.field === null ? undefined : choice);
    setError(undefined);
    const body = { layer: layer.layer, ...choice };
    last.current = last.current
      .then(() => request(apiUrl`datasets/${dataset}/source/classes?folder=${folder}`, { method: "PUT", body }))
      .catch((failure: unknown) => {
        setChanged(undefined);
        setError(messageOf(failure));
      });
    onSaving(last.current);
  };
  const chosen = layer.fields.findIndex(({ name }) => name === field);
  return (
    <details class="map-classes" open={isOpen}>
      <summary>{t("admin.whatLayerShows", { layer: layer.layer })}</summary>
      <div class="stack">
        <Field label={t("admin.classField")} hint={t("admin.classFieldHint")}>
          <select
            value={chosen}
            onChange={(event) => save(choiceOf(layer, layer.fields[Number(event.currentTarget.value)]?.name ?? null))}
          >
            <option value={-1}>{t("admin.classesAutomatic")}</option>
            {layer.fields.map(({ name }, index) => (
              <option key={name} value={index}>
                {name || t("admin.oneClassForAll")}
              </option>
            ))}
          </select>
        </Field>
        {chosen >= 0 && (
          <div class="file-table">
            <table>
              <thead>
                <tr>
                  <th>{t("admin.classValue")}</th>
                  <th>{t("admin.classFeatures")}</th>
                  <th>{t("admin.classShownAs")}</th>
                </tr>
              </thead>
              <tbody>
                {layer.fields[chosen]?.values.map(({ value, count, mapClass }) => {
                  const label = value || (field ? t("admin.classEmptyValue") : t("admin.classAllFeatures"));
                  return (
                    <tr key={value}>
                      <td class="file-name">{label}</td>
                      <td>{quantity(count)}</td>
                      <td>
                        <select
                          aria-label={label}
                          value={Object.hasOwn(classes, value) ? classes[value] : mapClass}
                          onChange={(event) =>
                            save({ field, classes: { ...classes, [value]: event.currentTarget.value as MapClass } })
                          }
                        >
                          {Object.entries(CLASSES).map(([name, text]) => (
                            <option key={name} value={name}>
                              {text}
                            </option>
                          ))}
                        </select>
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          </div>
        )}
        {error && <Notice tone="danger">{error}</Notice>}
      </div>
    </details>
  );
}
