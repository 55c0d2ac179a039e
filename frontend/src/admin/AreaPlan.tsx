import { useMemo, useRef, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Api, Narrowed } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Notice, Progress } from "../ui";

/** East and north, in the dataset's own coordinates. */
export type Corner = [number, number];
type Box = [number, number, number, number];

const MARGIN = 30;

interface AreaPlanProps {
  dataset: string;
  corners: Corner[];
  onChange: (corners: Corner[]) => void;
}

function around(boxes: Box[]): Box {
  const box = boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
  return [box[0] - MARGIN, box[1] - MARGIN, box[2] + MARGIN, box[3] + MARGIN];
}

/** Two corners span a box. */
function outline(corners: Corner[]): Corner[] {
  const [a, b] = corners;
  return a && b && corners.length === 2 ? [a, [b[0], a[1]], b, [a[0], b[1]]] : corners;
}

function Plan({ boxes, corners, onChange }: Omit<AreaPlanProps, "dataset"> & { boxes: Box[] }) {
  const svg = useRef<SVGSVGElement>(null);
  const whole = useMemo(() => around(boxes), [boxes]);
  const [zoomed, setZoomed] = useState<Box>();
  const view = zoomed ?? whole;
  // Browsers draw in floats, so the picture counts from the city's north-west corner.
  const [west, , , north] = whole;
  const buildings = useMemo(
    () => boxes.map(([x0, y0, x1, y1]) => `M${x0 - west} ${north - y1}h${x1 - x0}v${y1 - y0}h${x0 - x1}z`).join(""),
    [boxes, west, north],
  );
  const addCorner = ({ clientX, clientY }: MouseEvent) => {
    const at = new DOMPoint(clientX, clientY).matrixTransform(svg.current?.getScreenCTM()?.inverse());
    onChange([...corners, [Math.round(west + at.x), Math.round(north - at.y)]]);
  };
  const zoomIn = () => {
    setZoomed(around(corners.map(([x, y]) => [x, y, x, y])));
    onChange([]);
  };
  const points = outline(corners).map(([x, y]) => `${x - west} ${north - y}`);
  return (
    <>
      <svg
        ref={svg}
        class="area-plan"
        role="img"
        aria-label={t("admin.planBuildings")}
        viewBox={`${view[0] - west} ${north - view[3]} ${view[2] - view[0]} ${view[3] - view[1]}`}
        onClick={addCorner}
      >
        <path class="buildings" d={buildings} />
        <polygon points={points.join(" ")} />
        <path class="corners" d={points.map((point) => `M${point}h0`).join("")} />
      </svg>
      <div class="row">
        <Button disabled={corners.length === 0} onClick={() => onChange(corners.slice(0, -1))}>
          {t("admin.undoCorner")}
        </Button>
        <Button disabled={corners.length < 2} onClick={zoomIn}>
          {t("admin.zoomArea")}
        </Button>
        {zoomed && <Button onClick={() => setZoomed(undefined)}>{t("admin.showAll")}</Button>}
      </div>
    </>
  );
}

/** A plan of the dataset, north up, on which each click sets a corner of an area. */
export function AreaPlan({ dataset, ...props }: AreaPlanProps) {
  const { value, error } = useResource<Narrowed<Api["ExportOverview"], { boxes: Box[] }>>(
    apiUrl`datasets/${dataset}/overview`,
  );
  if (error !== undefined) return <Notice tone="danger">{messageOf(error)}</Notice>;
  return value ? <Plan boxes={value.boxes} {...props} /> : <Progress label={t("admin.drawingPlan")} />;
}
