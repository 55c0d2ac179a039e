import { useMemo, useState } from "preact/hooks";
import type { Pair } from "../drawing/camera";
import { Sight } from "../drawing/Sight";
import { onArrows, useGestures, useSize } from "../drawing/useSurface";
import { onWheel, Zoom } from "../drawing/Zoom";
import { t } from "../i18n";
import { Crosshair, Marks } from "./Marks";
import { cameraAt, type ControlPoint, type Photo, type Street } from "./model";

/** The longer side of the picture in which the model's visible edges are found. */
const TRACED = 1200;

interface PhotoViewProps {
  photo: Photo;
  source?: string;
  /** Drawn over the photo once that is oriented. */
  street?: Street;
  points: readonly ControlPoint[];
  half?: Pair;
  hint?: string;
  onPick?: (pixel: Pair) => void;
}

/** The photo, to zoom into and to click on. */
export function PhotoView({
  photo: { shot, orientation, ...photo },
  source,
  street,
  points,
  half,
  hint,
  onPick,
}: PhotoViewProps) {
  const { ref, width, height } = useSize<HTMLDivElement>();
  const [view, setView] = useState({ column: shot.width / 2, row: shot.height / 2, zoom: 1 });
  const fitting = Math.min(width / shot.width, height / shot.height);
  const scale = fitting * view.zoom;
  const toScreen = ([column, row]: Pair): Pair => [
    width / 2 + (column - view.column) * scale,
    height / 2 + (row - view.row) * scale,
  ];
  const edges = useMemo(() => {
    if (!street || !orientation) return "";
    const columns = Math.round((TRACED * shot.width) / Math.max(shot.width, shot.height));
    const factor = shot.width / columns;
    const camera = cameraAt(orientation.stance, orientation.focal / factor, columns, Math.round(shot.height / factor));
    const pixel = (at: readonly [number, number, number]) =>
      `${(at[0] * factor).toFixed(1)} ${((at[1] - camera.height / 2) * factor + shot.height / 2).toFixed(1)}`;
    return new Sight(camera, street.faces)
      .edges()
      .map(([from, to]) => `M${pixel(from)}L${pixel(to)}`)
      .join("");
  }, [street, orientation, shot]);

  /** Zooms so that a place, counted from the view's middle, stays where it is; and moves by screen pixels. */
  const move = (factor: number, [aroundX, aroundY]: Pair, [dx, dy]: Pair = [0, 0]) =>
    setView((last) => {
      const zoom = Math.max(1, Math.min(8 / fitting, last.zoom * factor));
      const shift = (around: number, by: number) => (around / last.zoom - (around - by) / zoom) / fitting;
      return {
        column: Math.max(0, Math.min(shot.width, last.column + shift(aroundX, dx))),
        row: Math.max(0, Math.min(shot.height, last.row + shift(aroundY, dy))),
        zoom,
      };
    });
  const pick = ([x, y]: Pair) => {
    const [column, row] = [view.column + (x - width / 2) / scale, view.row + (y - height / 2) / scale];
    if (column >= 0 && row >= 0 && column <= shot.width && row <= shot.height) onPick?.([column, row]);
  };
  const gestures = useGestures({ onClick: pick, onDrag: (dx, dy) => move(1, [0, 0], [-dx, -dy]) });
  const onKeyDown = (event: KeyboardEvent) => {
    const stride = event.shiftKey ? 30 : 2;
    if (event.key === "Enter") pick([width / 2, height / 2]);
    else onArrows((dx, dy) => move(1, [0, 0], [stride * dx, stride * dy]))(event);
  };
  const zoomAtPointer = (factor: number, event: WheelEvent) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    move(factor, [event.clientX - box.left - width / 2, event.clientY - box.top - height / 2]);
  };
  const residuals =
    points.length > 0
      ? photo.points
          .map(({ column, row }, i) => `M${column} ${row}l${(orientation?.residuals[i] ?? [0, 0]).join(" ")}`)
          .join("")
      : "";
  return (
    <div class="studio-view card" ref={ref}>
      <svg
        class="photo-surface"
        role="img"
        tabindex={0}
        aria-label={t("photos.photoArrowKeys")}
        {...gestures}
        onKeyDown={onKeyDown}
        onWheel={onWheel(zoomAtPointer)}
      >
        <g transform={`translate(${toScreen([0, 0]).join(" ")}) scale(${scale})`}>
          {source && <image href={source} width={shot.width} height={shot.height} preserveAspectRatio="none" />}
          {edges && <path class="photo-edges" d={edges} />}
          <path class="photo-residuals" d={residuals} />
        </g>
        <Marks places={[...points.map(({ column, row }) => toScreen([column, row])), half && toScreen(half)]} />
        <Crosshair width={width} height={height} />
      </svg>
      <Zoom onZoom={(factor) => move(factor, [0, 0])} />
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}
