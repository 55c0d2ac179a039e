import { Undo2 } from "lucide-preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import { COLOURINGS } from "../city/colouring";
import { Legend } from "../city/Legend";
import { useBuildingNames } from "../api/useBuildingNames";
import { t } from "../i18n";
import {
  Button,
  changeQuery,
  ErrorState,
  Facts,
  LoadingState,
  Notice,
  quantity,
  Segmented,
  type Fact,
  useQuery,
  BuildingName,
} from "../ui";
import { FootprintTools } from "./FootprintTools";
import { type EditorView, type Edit, type Lift, type Tool } from "./model";
import { ModelView } from "./ModelView";
import { PlanView } from "./PlanView";
import { MethodTools, ModelTools } from "./ReplaceTools";
import { CellList, RoofTools, SplitTools } from "./RoofTools";
import { useEditorView } from "./useEditorView";
import { useOutline } from "./useOutline";

const TOOLS = [
  { value: "roof", label: t("common.roof") },
  { value: "split", label: t("edit.split") },
  { value: "footprint", label: t("edit.outline") },
  { value: "method", label: t("edit.method") },
  { value: "model", label: t("common.model") },
] as const;

const LEGEND = { ...COLOURINGS.fit, title: t("common.distanceFromPoint") };

const errorOf = (bench?: EditorView) =>
  typeof bench?.fit?.rmse === "number" ? quantity(bench.fit.rmse, "m", 2) : t("common.notMeasured");

/** The cells of one state of a building that are not in another. */
function freshCells(next: EditorView, before: EditorView): number[] {
  const keyOf = ({ area, rings }: EditorView["cells"][number]) =>
    String([area, Math.max(...rings.flat().filter((_, i) => i % 3 === 2))]);
  const known = new Set(before.cells.map(keyOf));
  return next.cells.flatMap((cell, index) => (known.has(keyOf(cell)) ? [] : [index]));
}

/** One building over its points, with the tools. */
export function Repair({ dataset, building, onRevised }: { dataset: string; building: string; onRevised: () => void }) {
  const work = useEditorView(apiUrl`datasets/${dataset}/editor/buildings/${building}`, onRevised);
  const { bench, busy } = work;
  const address = useBuildingNames(dataset, [building]).get(building);
  const asked = useQuery().tool;
  const tool: Tool = TOOLS.find(({ value }) => value === asked)?.value ?? "roof";
  const [cells, setCells] = useState<number[]>([]);
  const [options, setOptions] = useState({ snap: true, joined: true });
  const [lift, setLift] = useState<Lift>();
  const { outline, setOutline, applied } = useOutline(`outline.${dataset}.${building}`, bench);
  useLayoutEffect(() => setCells([]), [work.opened]);
  const moving = useMemo(() => {
    const roofs = new Set(cells.map((cell) => bench?.cells[cell]?.roof));
    return options.joined && bench ? bench.cells.flatMap(({ roof }, index) => (roofs.has(roof) ? [index] : [])) : cells;
  }, [bench, cells, options.joined]);

  const apply = (edit: Edit) => {
    work.apply(edit, (next) => {
      setLift(undefined);
      if (next && edit.operation === "footprint") applied();
      if (next && bench && edit.operation !== "height")
        setCells(["form", "merge"].includes(edit.operation) ? freshCells(next, bench) : []);
    });
  };
  const canUndo = !busy && Boolean(bench?.history.length);
  useEffect(() => {
    const undoOnKey = (event: KeyboardEvent) => {
      const typing =
        event.target instanceof HTMLInputElement && ["search", "number", "password"].includes(event.target.type);
      if (event.key === "z" && (event.ctrlKey || event.metaKey) && !typing && canUndo) apply({ operation: "undo" });
    };
    addEventListener("keydown", undoOnKey);
    return () => removeEventListener("keydown", undoOnKey);
  });

  if (!bench) {
    return work.loadError === undefined ? (
      <LoadingState title={building} step={t("common.loadingPoints")} />
    ) : (
      <ErrorState title={building} error={work.loadError} onRetry={work.reload} />
    );
  }
  const pick = (cell: number, adding: boolean) => {
    setLift(undefined);
    if (cell < 0) setCells(adding ? cells : []);
    else if (adding) setCells(cells.includes(cell) ? cells.filter((other) => other !== cell) : [...cells, cell]);
    else setCells([cell]);
  };
  const raise = (wanted: Lift) => apply({ operation: "height", cells: moving, ...wanted, snap: options.snap });
  const cut = cells.length > 0 ? cells : bench.cells.map((_, index) => index);
  const facts: Fact[] = [
    [t("edit.error"), errorOf(bench)],
    [t("edit.whenOpened"), errorOf(work.opened)],
    [t("edit.revision"), quantity(bench.revision)],
  ];
  const needsCells = bench.cells.length === 0 && tool !== "model";
  return (
    <>
      <div class="studio-views" aria-busy={busy}>
        <ModelView
          bench={bench}
          cells={cells}
          moving={tool === "roof" ? moving : []}
          lift={lift}
          onPick={pick}
          onLift={setLift}
          onRaise={raise}
        />
        <PlanView
          bench={bench}
          tool={tool}
          cells={cells}
          outline={outline}
          onOutline={setOutline}
          onPick={pick}
          onSplit={(line) => apply({ operation: "split", cells: cut, line })}
        />
      </div>
      <section class="studio-tools card stack" aria-label={t("common.tools")}>
        <h2>
          <BuildingName id={bench.id} address={address} />
        </h2>
        <div role="status">
          <Facts facts={facts} />
        </div>
        {bench.fit?.reason && <p class="hint">{bench.fit.reason}</p>}
        <Button data-repeats disabled={!canUndo} onClick={() => apply({ operation: "undo" })}>
          <Undo2 /> {t("common.undo")} {bench.history.length > 0 && `(${bench.history.length})`}
        </Button>
        {work.failure !== undefined && (
          <Notice tone="danger">
            <p>{messageOf(work.failure)}</p>
            {work.confirm && <Button onClick={work.confirm}>{t("edit.applyAnyway")}</Button>}
            {work.conflict && <Button onClick={work.reload}>{t("edit.loadAgain")}</Button>}
          </Notice>
        )}
        <Segmented
          label={t("edit.tool")}
          options={TOOLS}
          value={tool}
          onChange={(next) => changeQuery({ tool: next })}
        />
        {needsCells ? (
          <Notice>{t("edit.buildingNoCells")}</Notice>
        ) : (
          <fieldset class="stack edit-tools" disabled={busy}>
            {tool === "roof" && (
              <RoofTools
                bench={bench}
                cells={cells}
                moving={moving}
                options={options}
                onOptions={setOptions}
                onEdit={apply}
                onRaise={raise}
              />
            )}
            {tool === "split" && <SplitTools bench={bench} cells={cut} onEdit={apply} />}
            {(tool === "roof" || tool === "split") && <CellList bench={bench} cells={cells} onCells={setCells} />}
            {tool === "footprint" && outline && (
              <FootprintTools bench={bench} outline={outline} onOutline={setOutline} onEdit={apply} />
            )}
            {tool === "method" && <MethodTools hasPoints={bench.points.length > 0} onEdit={apply} />}
            {tool === "model" && (
              <ModelTools onUpload={(file, placing) => work.upload(file, placing, () => setCells([]))} />
            )}
          </fieldset>
        )}
        <Legend colouring={LEGEND} />
      </section>
    </>
  );
}
