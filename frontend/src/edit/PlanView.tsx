import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { triples, type Pair } from "../drawing/camera";
import { useGestures, useSize } from "../drawing/useSurface";
import { onWheel, Zoom } from "../drawing/Zoom";
import { t } from "../i18n";
import {
  boxOf,
  byColour,
  cornersOf,
  mainDirection,
  spliced,
  squared,
  subdivided,
  type EditorView,
  type Outline,
  type Tool,
} from "./model";

interface PlanViewProps {
  bench: EditorView;
  tool: Tool;
  cells: readonly number[];
  outline?: Outline;
  onOutline: (outline: Outline) => void;
  onPick: (cell: number, adding: boolean) => void;
  onSplit: (line: [Pair, Pair]) => void;
}

const HINTS: Partial<Record<Tool, string>> = {
  split: t("edit.clickTwoPlaces"),
  footprint: t("edit.dragCornerClick"),
};

/** The cells and the points from above, with north up. */
export function PlanView({ bench, tool, cells, outline, onOutline, onPick, onSplit }: PlanViewProps) {
  const { ref, width, height } = useSize<HTMLDivElement>();
  const [view, setView] = useState({ east: 0, north: 0, zoom: 1 });
  const [line, setLine] = useState<[Pair, Pair]>();
  useLayoutEffect(() => setLine(undefined), [tool]);
  const { middle, size } = useMemo(() => boxOf(cornersOf(bench.surfaces)), [bench]);
  const scale = 0.8 * view.zoom * Math.min(width / (size[0] + 1), height / (size[1] + 1));
  const [originX, originY] = [middle[0] + view.east - width / 2 / scale, middle[1] + view.north + height / 2 / scale];
  const toScreen = (place: readonly [number, number, ...number[]]): Pair => [
    (place[0] - originX) * scale,
    (originY - place[1]) * scale,
  ];
  const toCity = ([column, row]: Pair): Pair => [originX + column / scale, originY - row / scale];
  const path = (rings: (readonly (readonly [number, number, ...number[]])[])[]) =>
    rings.map((ring) => `M${ring.map(toScreen).join("L")}Z`).join("");
  const dots = useMemo(
    () =>
      byColour(bench.points).map(
        ([colour, group]) =>
          [
            colour,
            group.map(([x, y]) => `M${(x - middle[0]).toFixed(2)} ${(middle[1] - y).toFixed(2)}h.001`).join(""),
          ] as const,
      ),
    [bench, middle],
  );
  const lineTo = (from: Pair, at: Pair): [Pair, Pair] => [
    from,
    squared(from, toCity(at), mainDirection(bench.footprints)),
  ];

  const zoom = (factor: number) =>
    setView((last) => ({ ...last, zoom: Math.max(0.3, Math.min(30, last.zoom * factor)) }));
  const gestures = useGestures({
    onDrag: (dx, dy) => setView((last) => ({ ...last, east: last.east - dx / scale, north: last.north + dy / scale })),
    onClick: (at, event) => {
      if (tool !== "split") {
        const cell = document.elementFromPoint(event.clientX, event.clientY)?.getAttribute("data-cell");
        onPick(Number(cell ?? -1), event.shiftKey || event.pointerType === "touch");
      } else if (line) {
        onSplit(lineTo(line[0], at));
        setLine(undefined);
      } else {
        setLine([toCity(at), toCity(at)]);
      }
    },
  });
  const follow = (event: PointerEvent) => {
    gestures.onPointerMove(event);
    const box = (event.currentTarget as Element).getBoundingClientRect();
    if (line) setLine(lineTo(line[0], [event.clientX - box.left, event.clientY - box.top]));
  };
  const shapes = bench.cells.length > 0 ? bench.cells : bench.surfaces.filter(({ type }) => type !== "wall");
  return (
    <div class="studio-view card" ref={ref}>
      <svg
        class={`edit-plan ${tool}`}
        role="img"
        aria-label={t("edit.cellsPointsFrom")}
        {...gestures}
        onPointerMove={follow}
        onWheel={onWheel(zoom)}
      >
        <g
          class="edit-dots"
          transform={`translate(${toScreen(middle).join(" ")}) scale(${scale})`}
          stroke-width={Math.max(2.5 / scale, 0.18)}
        >
          {dots.map(([colour, d]) => (
            <path key={colour} stroke={colour} d={d} />
          ))}
        </g>
        {shapes.map(({ rings }, index) => (
          <path
            key={index}
            class={cells.includes(index) ? "edit-cell chosen" : "edit-cell"}
            data-cell={bench.cells.length > 0 ? index : undefined}
            d={path(rings.map(triples))}
          />
        ))}
        {bench.cells.map((cell, index) => {
          const [x, y] = toScreen(cell.inside);
          return (
            cell.area * scale * scale > 500 && (
              <text key={index} x={x} y={y}>
                {index + 1}
              </text>
            )
          );
        })}
        {line && <path class="edit-line" d={path([line])} />}
        {tool === "footprint" && outline && (
          <>
            <path class="edit-line" d={path(outline.rings)} />
            {outline.rings.flatMap((corners, ring) =>
              corners.map((place, corner) => (
                <Corner
                  key={`${ring} ${corner}`}
                  outline={{ ...outline, ring, corner }}
                  active={ring === outline.ring && corner === outline.corner}
                  {...{ place, scale, onOutline }}
                  at={toScreen(place)}
                  next={toScreen(corners[(corner + 1) % corners.length] ?? place)}
                />
              )),
            )}
          </>
        )}
      </svg>
      <Zoom onZoom={zoom} />
      <p class="hint">{HINTS[tool] ?? t("edit.fromAboveNorth")}</p>
    </div>
  );
}

interface CornerProps {
  /** With this corner active. */
  outline: Outline;
  active: boolean;
  place: Pair;
  at: Pair;
  next: Pair;
  scale: number;
  onOutline: (outline: Outline) => void;
}

function Corner({ outline, active, place, at, next, scale, onOutline }: CornerProps) {
  const latest = useRef(place);
  latest.current = place;
  const moving = useGestures({
    onClick: () => onOutline(outline),
    onDrag: (dx, dy) =>
      onOutline(spliced(outline, (latest.current = [latest.current[0] + dx / scale, latest.current[1] - dy / scale]))),
  });
  const adding = useGestures({ onClick: () => onOutline(subdivided(outline)) });
  return (
    <>
      {Math.hypot(next[0] - at[0], next[1] - at[1]) > 40 && (
        <circle class="edit-middle" cx={(at[0] + next[0]) / 2} cy={(at[1] + next[1]) / 2} r="4" {...adding} />
      )}
      <circle class={active ? "edit-corner chosen" : "edit-corner"} cx={at[0]} cy={at[1]} r="7" {...moving} />
    </>
  );
}
