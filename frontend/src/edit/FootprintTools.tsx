import { t } from "../i18n";
import { Button, Field } from "../ui";
import { outlineOf, spliced, subdivided, type EditorView, type Edit, type Outline } from "./model";

interface FootprintToolsProps {
  bench: EditorView;
  outline: Outline;
  onOutline: (outline?: Outline) => void;
  onEdit: (edit: Edit) => void;
}

/** The corners by number, beside dragging them; nothing is sent until the outline is applied. */
export function FootprintTools({ bench, outline, onOutline, onEdit }: FootprintToolsProps) {
  const index = bench.footprints.findIndex(({ part }) => part === outline.part);
  const corners = outline.rings.flatMap((places, ring) => places.map((_, corner) => ({ ring, corner })));
  const ring = outline.rings[outline.ring] ?? [];
  const [x, y] = ring[outline.corner] ?? [0, 0];
  const changed = String(outline.rings) !== String(outlineOf(bench, index)?.rings);
  const coordinate = (label: string, value: number, move: (value: number) => Outline) => (
    <Field label={label}>
      <input
        type="number"
        step="0.05"
        value={value.toFixed(2)}
        onChange={({ currentTarget }) =>
          Number.isFinite(currentTarget.valueAsNumber) && onOutline(move(currentTarget.valueAsNumber))
        }
      />
    </Field>
  );
  const withoutHole = { ...outline, rings: outline.rings.filter((other) => other !== ring), ring: 0, corner: 0 };
  return (
    <>
      {bench.footprints.length > 1 && (
        <Field label={t("edit.pieceFootprint")}>
          <select value={index} onChange={(event) => onOutline(outlineOf(bench, Number(event.currentTarget.value)))}>
            {bench.footprints.map((_, at) => (
              <option key={at} value={at}>
                {at + 1}
              </option>
            ))}
          </select>
        </Field>
      )}
      <Field label={t("edit.corner")}>
        <select
          value={corners.findIndex((one) => one.ring === outline.ring && one.corner === outline.corner)}
          onChange={(event) => onOutline({ ...outline, ...corners[Number(event.currentTarget.value)] })}
        >
          {corners.map((_, at) => (
            <option key={at} value={at}>
              {at + 1}
            </option>
          ))}
        </select>
      </Field>
      <div class="studio-pair">
        {coordinate(t("common.eastM"), x, (east) => spliced(outline, [east, y]))}
        {coordinate(t("common.northM"), y, (north) => spliced(outline, [x, north]))}
        <Button data-repeats onClick={() => onOutline(subdivided(outline))}>
          {t("edit.addCorner")}
        </Button>
        <Button
          disabled={ring.length <= 3 && outline.ring === 0}
          onClick={() => onOutline(ring.length > 3 ? spliced(outline) : withoutHole)}
        >
          {t("edit.remove")}
        </Button>
        <Button disabled={!changed} onClick={() => onOutline(outlineOf(bench, index))}>
          {t("edit.discard")}
        </Button>
        <Button
          kind="primary"
          disabled={!changed}
          onClick={() => onEdit({ operation: "footprint", part: outline.part, rings: outline.rings })}
        >
          {t("edit.apply")}
        </Button>
      </div>
    </>
  );
}
