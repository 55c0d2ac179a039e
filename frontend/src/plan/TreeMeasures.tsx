import { Axe, TreeDeciduous } from "lucide-preact";
import { apiUrl, request } from "../api/client";
import { randomKey } from "../api/retries";
import { t } from "../i18n";
import { Button, Checkbox, Notice, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import { NumberField } from "./inputs";
import type { Place, TreeChange } from "./model";
import { plantings, sizeOf, withChanged } from "./trees";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";

export const isAboutTrees = ({ id }: SketchRequest) => id === "trees" || id === "fell";

interface PlantingProps {
  trees: [TreeChange, ...TreeChange[]];
  /** Without a change, the trees are removed. */
  onChange: (trees: TreeChange[], change?: Partial<TreeChange>) => void;
}

function PlantingForm({ trees, onChange }: PlantingProps) {
  const [first] = trees;
  const { height, radius } = sizeOf(first);
  return (
    <fieldset class="stack measure">
      <legend>{t("heat.newTrees", { count: trees.length })}</legend>
      <div class="pair">
        <NumberField
          label={t("common.height")}
          unit="m"
          min={1}
          max={60}
          value={height}
          onChange={(typed) => onChange(trees, { height: typed })}
        />
        <NumberField
          label={t("heat.crownRadius")}
          unit="m"
          min={0.3}
          max={20}
          value={first.radius}
          placeholder={String(Math.round(10 * radius) / 10)}
          onChange={(typed) => onChange(trees, { radius: typed })}
        />
      </div>
      <Checkbox
        label={t("heat.evergreen")}
        checked={Boolean(first.evergreen)}
        onChange={(evergreen) => onChange(trees, { evergreen })}
      />
      <div class="row">
        {trees.length > 1 && (
          <Button data-repeats kind="quiet" onClick={() => onChange(trees.slice(-1))}>
            {t("heat.removeLast")}
          </Button>
        )}
        <Button kind="quiet" onClick={() => onChange(trees)}>
          {t("plan.remove")}
        </Button>
      </div>
    </fieldset>
  );
}

/** Plants and fells the trees of a variant. */
export function TreeMeasures({ workspace: { dataset, sketch, editor } }: { workspace: Workspace }) {
  const asking = useAction();
  const trees = editor.variant?.design.trees ?? [];
  const add = (more: TreeChange[]) =>
    editor.edit((design) => ({
      ...design,
      trees: [...withChanged(design.trees, more), ...more.map((tree) => ({ ...tree, id: randomKey() }))],
    }));
  const change: PlantingProps["onChange"] = (chosen, to) =>
    editor.edit((design) => ({ ...design, trees: withChanged(design.trees, chosen, to) }));
  const planting: SketchRequest = {
    id: "trees",
    shape: "points",
    onGround: true,
    hint: t("heat.clickToPlant"),
    onDone: (places) => add(places.map(([x, y]) => ({ place: [x, y], felled: false }))),
  };
  useUnfinishedSketch(sketch, planting);
  const fell = ([x, y]: Place) =>
    asking.run(async () => {
      const { felling } = await request<{ felling: TreeChange | null }>(
        `${apiUrl`datasets/${dataset}/tree`}?x=${x}&y=${y}`,
      );
      if (!felling) throw new Error(t("heat.noTreeHere"));
      add([felling]);
    });
  const pick = () =>
    sketch.begin({
      id: "fell",
      shape: "point",
      hint: t("heat.clickToFell"),
      onDone: ([place]) => place && fell(place),
    });
  const felled = trees.filter((tree) => tree.felled);
  return (
    <>
      <div class="row">
        <Button onClick={() => sketch.begin(planting)}>
          <TreeDeciduous /> {t("heat.plant")}
        </Button>
        <Button onClick={pick}>
          <Axe /> {t("heat.fell")}
        </Button>
      </div>
      {asking.error && <Notice tone="danger">{asking.error}</Notice>}
      {plantings(trees).map((group) => (
        <PlantingForm key={group[0].place.join()} trees={group} onChange={change} />
      ))}
      {felled.length > 0 && (
        <ul class="items" aria-label={t("heat.felledTree")}>
          {felled.map((tree) => (
            <li key={tree.place.join()}>
              <span>{t("heat.felledTreeAt", { x: tree.place[0].toFixed(0), y: tree.place[1].toFixed(0) })}</span>
              <Button kind="quiet" onClick={() => change([tree])}>
                {t("plan.restore")}
              </Button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
