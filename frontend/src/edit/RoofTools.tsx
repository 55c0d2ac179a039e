import { useState } from "preact/hooks";
import type { Pair } from "../drawing/camera";
import { t } from "../i18n";
import { Button, Field, quantity, submitting, TextField } from "../ui";
import { boxOf, cornersOf, handlesOf, mainDirection, type EditorView, type Edit, type Lift } from "./model";
import { HANDLE_NAMES } from "./ModelView";

const FORMS = {
  flat: t("common.flat"),
  shed: t("common.singleSlope"),
  gable: t("common.gable"),
  hip: t("common.hipped"),
  tent: t("edit.tent"),
  mansard: t("common.mansard"),
};

interface CellProps {
  bench: EditorView;
  cells: readonly number[];
  onEdit: (edit: Edit) => void;
}

interface RoofToolsProps extends CellProps {
  moving: readonly number[];
  options: { snap: boolean; joined: boolean };
  onOptions: (options: RoofToolsProps["options"]) => void;
  onRaise: (lift: Lift) => void;
}

const among = (bench: EditorView, cells: readonly number[]) => bench.cells.filter((_, index) => cells.includes(index));

/** What can be done with the selected cells. */
export function RoofTools({ bench, cells, moving, options, onOptions, onEdit, onRaise }: RoofToolsProps) {
  const [turn, setTurn] = useState("");
  if (cells.length === 0) return <p>{t("edit.selectCellsMiss")}</p>;
  const [east, north] = mainDirection(bench.footprints);
  const direction = turn === "" ? undefined : (Math.atan2(east, north) * 180) / Math.PI + Number(turn);
  return (
    <>
      <div class="edit-forms" role="group" aria-label={t("edit.roofForm")}>
        {Object.entries(FORMS).map(([form, label]) => (
          <Button key={form} onClick={() => onEdit({ operation: "form", cells, form, direction })}>
            {label}
          </Button>
        ))}
      </div>
      <Field label={t("edit.newRoofsRidge")}>
        <select value={turn} onChange={(event) => setTurn(event.currentTarget.value)}>
          <option value="">{t("edit.fitsPointsBest")}</option>
          <option value="0">{t("edit.alongLongestWall")}</option>
          <option value="90">{t("edit.acrossLongestWall")}</option>
        </select>
      </Field>
      <Button onClick={() => onEdit({ operation: "merge", cells })}>
        {cells.length > 1 ? t("edit.mergeCells") : t("edit.fitPlanePoints")}
      </Button>
      {handlesOf(among(bench, moving)).map(([handle, [, , elevation]]) => (
        <HeightField key={`${handle} ${elevation} ${bench.revision}`} lift={{ handle, elevation }} onRaise={onRaise} />
      ))}
      <label class="row">
        <input type="checkbox" checked={options.snap} onChange={() => onOptions({ ...options, snap: !options.snap })} />
        {t("edit.snapHeightsPoints")}
      </label>
      <label class="row">
        <input
          type="checkbox"
          checked={options.joined}
          onChange={() => onOptions({ ...options, joined: !options.joined })}
        />
        {t("edit.moveJoinedFaces")}
      </label>
    </>
  );
}

function HeightField({ lift, onRaise }: { lift: Lift; onRaise: (lift: Lift) => void }) {
  const [typed, setTyped] = useState(lift.elevation.toFixed(2));
  return (
    <form class="edit-height" onSubmit={submitting(() => onRaise({ ...lift, elevation: Number(typed) }))}>
      <TextField
        label={t("edit.elevationM", { name: HANDLE_NAMES[lift.handle] })}
        type="number"
        step="any"
        required
        value={typed}
        onText={setTyped}
      />
      <Button type="submit">{t("edit.set")}</Button>
    </form>
  );
}

/** Splits without a pointer: square to the walls, at a share of the cells' extent. */
export function SplitTools({ bench, cells, onEdit }: CellProps) {
  const [share, setShare] = useState("50");
  const split = ([cos, sin]: Pair) => {
    const corners = cornersOf(among(bench, cells));
    const [x, y] = boxOf(corners).middle;
    const { middle, size } = boxOf(corners.map((corner) => [(corner[1] - y) * cos - (corner[0] - x) * sin, 0, 0]));
    const aside = middle[0] + size[0] * (Number(share) / 100 - 0.5);
    onEdit({
      operation: "split",
      cells,
      line: [0, 1].map((along) => [x - aside * sin + along * cos, y + aside * cos + along * sin]),
    });
  };
  const [cos, sin] = mainDirection(bench.footprints);
  return (
    <>
      <p>{t("edit.drawLineView")}</p>
      <TextField label={t("edit.cutShare")} type="number" min="1" max="99" value={share} onText={setShare} />
      <Button onClick={() => split([cos, sin])}>{t("edit.alongLongestWall")}</Button>
      <Button onClick={() => split([-sin, cos])}>{t("edit.acrossLongestWall")}</Button>
    </>
  );
}

export function CellList({
  bench,
  cells,
  onCells,
}: Omit<CellProps, "onEdit"> & { onCells: (cells: number[]) => void }) {
  const all = cells.length === bench.cells.length;
  return (
    <div class="edit-cells" role="group" aria-label={t("edit.cells")}>
      <Button aria-pressed={all} onClick={() => onCells(all ? [] : bench.cells.map((_, index) => index))}>
        {t("edit.allCells")}
      </Button>
      {bench.cells.map(({ area }, index) => (
        <Button
          key={index}
          aria-pressed={cells.includes(index)}
          aria-label={t("edit.cell", { number: index + 1, area: quantity(area, "m²", 1) })}
          onClick={() => onCells(cells.includes(index) ? cells.filter((other) => other !== index) : [...cells, index])}
        >
          {index + 1}
        </Button>
      ))}
    </div>
  );
}
