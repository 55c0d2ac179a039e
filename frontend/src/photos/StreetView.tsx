import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { project, unproject, type Pair, type Vector } from "../drawing/camera";
import { COLOURS, paintEdges, paintFaces, prepare } from "../drawing/paint";
import { Sight } from "../drawing/Sight";
import { onArrows, useGestures, useSize } from "../drawing/useSurface";
import { onWheel, Zoom } from "../drawing/Zoom";
import { t } from "../i18n";
import { Crosshair, Marks } from "./Marks";
import { cameraAt, type ControlPoint, type Photo, type Stance, type Street } from "./model";

const LOOK: Record<string, Vector> = { ...COLOURS, terrain: [212, 218, 192] };

/** In pixels: a click this near to a corner takes that. */
const SNAP = 10;

interface StreetViewProps {
  photo: Photo;
  street: Street;
  stance: Stance;
  points: readonly ControlPoint[];
  half?: Vector;
  onStance: (stance: Stance) => void;
  onPick: (place: Vector) => void;
}

/** The model from where the photo may have been taken, to look around in and to click on. */
export function StreetView({
  photo: { shot, orientation },
  street,
  stance,
  points,
  half,
  onStance,
  onPick,
}: StreetViewProps) {
  const { ref, width, height } = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [zoom, setZoom] = useState(1);
  const focal = zoom * (orientation?.focal ?? shot.focal) * Math.min(width / shot.width, height / shot.height);
  const sight = useMemo(
    () => new Sight(cameraAt(stance, focal, width, height), street.faces),
    [street, stance, focal, width, height],
  );
  useLayoutEffect(() => {
    const context = prepare(canvas.current, sight);
    if (!context) return;
    paintFaces(
      context,
      sight,
      street.faces.map(({ type }) => LOOK[type] ?? COLOURS.wall),
    );
    paintEdges(context, sight.edges());
  }, [sight, street]);

  // Pointer events can come faster than the street is drawn.
  const latest = useRef(stance);
  latest.current = stance;
  const turn = (dx: number, dy: number) => {
    const degrees = 180 / Math.PI / focal;
    const { heading, pitch } = latest.current;
    onStance(
      (latest.current = {
        ...latest.current,
        heading: heading + dx * degrees,
        pitch: Math.max(-80, Math.min(80, pitch - dy * degrees)),
      }),
    );
  };
  const pick = (at: Pair) => {
    const middle: Pair = [Math.floor(at[0]) + 0.5, Math.floor(at[1]) + 0.5];
    const distance = sight.distanceAt(middle);
    const place =
      sight.cornerNear(at, SNAP) ?? (Number.isFinite(distance) ? unproject(sight.camera, middle, distance) : undefined);
    if (place) onPick(place);
  };
  const magnify = (factor: number) => setZoom((last) => Math.max(0.4, Math.min(20, last * factor)));
  const gestures = useGestures({ onClick: pick, onDrag: (dx, dy) => turn(-dx, -dy) });
  const onKeyDown = (event: KeyboardEvent) => {
    const stride = event.shiftKey ? 40 : 5;
    if (event.key === "Enter") pick([width / 2, height / 2]);
    else onArrows((dx, dy) => turn(stride * dx, stride * dy))(event);
  };
  const onScreen = (place: Vector): Pair | undefined => {
    const [column, row, distance] = project(sight.camera, place);
    return distance > 0 ? [column, row] : undefined;
  };
  return (
    <div class="studio-view card photo-street" ref={ref}>
      <canvas ref={canvas} />
      <svg
        class="photo-surface"
        role="img"
        tabindex={0}
        aria-label={t("photos.modelArrowKeys")}
        {...gestures}
        onKeyDown={onKeyDown}
        onWheel={onWheel(magnify)}
      >
        <Marks places={[...points.map(({ x, y, z }) => onScreen([x, y, z])), half && onScreen(half)]} />
        <Crosshair width={width} height={height} />
      </svg>
      <Zoom onZoom={magnify} />
      <p class="hint">{t("photos.clickSameCorner")}</p>
    </div>
  );
}
