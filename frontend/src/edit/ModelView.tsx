import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { axes, plus, project, type Camera, type Vector } from "../drawing/camera";
import { COLOURS, paintEdges, paintFaces, prepare } from "../drawing/paint";
import { Sight } from "../drawing/Sight";
import { onArrows, useGestures, useSize } from "../drawing/useSurface";
import { onWheel, Zoom } from "../drawing/Zoom";
import { t } from "../i18n";
import { quantity } from "../ui";
import {
  boxOf,
  byColour,
  cornersOf,
  handlesOf,
  headingToward,
  lifted,
  type EditorView,
  type Handle,
  type Lift,
} from "./model";

export const HANDLE_NAMES: Record<Handle, string> = {
  ridge: t("common.ridge"),
  eave: t("common.eaves"),
  roof: t("common.roof"),
};

interface ModelViewProps {
  bench: EditorView;
  cells: readonly number[];
  /** The cells that the handles move. */
  moving: readonly number[];
  lift?: Lift;
  onPick: (cell: number, adding: boolean) => void;
  onLift: (lift?: Lift) => void;
  onRaise: (lift: Lift) => void;
}

/** The building in its points, to turn around, with handles on the selected roof. */
export function ModelView({ bench, cells, moving, lift, onPick, onLift, onRaise }: ModelViewProps) {
  const { ref, width, height } = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState(() => ({ heading: headingToward(bench.points), pitch: -30, zoom: 1.1 }));
  const points = useMemo(() => byColour(bench.points), [bench]);
  const box = useMemo(
    () => boxOf([...cornersOf(bench.surfaces), ...points.flatMap(([, group]) => group)]),
    [bench, points],
  );
  const surfaces = useMemo(() => (lift ? lifted(bench, moving, lift) : bench.surfaces), [bench, moving, lift]);
  const sight = useMemo(() => {
    const frame = axes(view.heading, view.pitch);
    const position = plus(box.middle, -3 * Math.hypot(...box.size), frame.forward);
    return new Sight({ position, ...frame, focal: 3 * view.zoom * Math.min(width, height), width, height }, surfaces);
  }, [surfaces, box, view, width, height]);

  useLayoutEffect(() => {
    const context = prepare(canvas.current, sight);
    if (!context) return;
    paintFaces(
      context,
      sight,
      surfaces.map(({ cell, type }) =>
        cells.includes(cell) ? COLOURS.chosen : type === "roof" ? COLOURS.roof : COLOURS.wall,
      ),
    );
    paintEdges(context, sight.edges());
    const size = bench.points.length > 3000 ? 2 : 3;
    for (const [colour, group] of points) {
      context.fillStyle = colour;
      for (const [x, y, z] of group) {
        const [column, row] = project(sight.camera, [x, y, z]);
        // Points inside the model show through it, as they are what a roof that is too high has missed.
        context.globalAlpha = sight.sees(project(sight.camera, plus([x, y, z], -0.3, sight.camera.forward))) ? 1 : 0.18;
        context.fillRect(column - size / 2, row - size / 2, size, size);
      }
    }
    context.globalAlpha = 1;
    paintEdges(context, sight.edges(surfaces.filter(({ cell }) => cells.includes(cell))), "#0f6f8c", 2);
  }, [sight, surfaces, cells, points, bench]);

  const turn = (dx: number, dy: number) =>
    setView((last) => ({ ...last, heading: last.heading + dx, pitch: Math.max(-70, Math.min(0, last.pitch - dy)) }));
  const zoom = (factor: number) =>
    setView((last) => ({ ...last, zoom: Math.max(0.5, Math.min(12, last.zoom * factor)) }));
  const gestures = useGestures({
    onDrag: (dx, dy) => turn(dx / 2, dy / 2),
    onClick: (at, event) =>
      onPick(surfaces[sight.faceAt(at)]?.cell ?? -1, event.shiftKey || event.pointerType === "touch"),
  });
  return (
    <div class="studio-view card" ref={ref}>
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        aria-label={t("edit.buildingPointsArrow")}
        {...gestures}
        onWheel={onWheel(zoom)}
        onKeyDown={onArrows((dx, dy) => turn(10 * dx, 10 * dy))}
      />
      {handlesOf(bench.cells.filter((_, index) => moving.includes(index))).map(([handle, place]) => (
        <HeightHandle
          key={handle}
          {...{ handle, place, onLift, onRaise }}
          camera={sight.camera}
          lift={lift?.handle === handle ? lift : undefined}
        />
      ))}
      <Zoom onZoom={zoom} />
      <p class="hint">{t("edit.dragTurnClick")}</p>
    </div>
  );
}

type HandleProps = { handle: Handle; place: Vector; camera: Camera } & Pick<
  ModelViewProps,
  "lift" | "onLift" | "onRaise"
>;

/** Dragged, or moved with the arrow keys and confirmed with Enter. */
function HeightHandle({ handle, place, camera, lift, onLift, onRaise }: HandleProps) {
  const elevation = lift?.elevation ?? place[2];
  const [left, top] = project(camera, [place[0], place[1], elevation]);
  const pixelsPerMetre = top - project(camera, [place[0], place[1], elevation + 1])[1];
  // Pointer events can come faster than the page is drawn.
  const latest = useRef(elevation);
  latest.current = elevation;
  const move = (metres: number) => onLift({ handle, elevation: (latest.current += metres) });
  const confirm = () => onRaise({ handle, elevation: latest.current });
  const gestures = useGestures({ onDrag: (_, dy) => move(-dy / pixelsPerMetre), onDrop: confirm });
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter") confirm();
    else if (event.key === "Escape") onLift(undefined);
    else onArrows((dx, dy) => move((dx - dy) * (event.shiftKey ? 0.5 : 0.05)))(event);
  };
  return (
    <div
      class={`edit-handle ${handle}`}
      style={{ left, top }}
      role="slider"
      tabIndex={0}
      aria-orientation="vertical"
      aria-label={HANDLE_NAMES[handle]}
      aria-valuemin={-500}
      aria-valuemax={9000}
      aria-valuenow={Number(elevation.toFixed(2))}
      aria-valuetext={quantity(elevation, "m", 2)}
      {...gestures}
      onKeyDown={onKeyDown}
    >
      ↕ {HANDLE_NAMES[handle]} {quantity(elevation, "m", 2)}
    </div>
  );
}
