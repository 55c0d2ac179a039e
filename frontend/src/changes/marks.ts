import { Cartesian3, Color, Material, PointPrimitiveCollection, PolylineCollection } from "@cesium/engine";
import type { City } from "../city/City";
import { FINDINGS, type Change, type Points } from "./model";

/** Marks are raised by this share of the Earth's radius, about 20 cm, so that their own roof does not hide them. */
const LIFT = 3e-8;

function positions(numbers: readonly number[]): Cartesian3[] {
  return Array.from({ length: numbers.length / 3 }, (_, at) => {
    const position = Cartesian3.unpack(numbers as number[], 3 * at);
    return Cartesian3.multiplyByScalar(position, 1 + LIFT, position);
  });
}

function show({ stage }: City, primitive: PointPrimitiveCollection | PolylineCollection): () => void {
  stage.scene.primitives.add(primitive);
  stage.invalidate();
  return () => {
    if (stage.scene.isDestroyed()) return;
    stage.scene.primitives.remove(primitive);
    stage.invalidate();
  };
}

/** Lays the points over the city, until the returned function is called. */
export function showPoints(city: City, points: Points): () => void {
  const dots = new PointPrimitiveCollection();
  for (const [finding, { colour }] of Object.entries(FINDINGS)) {
    const color = Color.fromCssColorString(colour);
    const pixelSize = finding === "confirmed" ? 2 : 4;
    for (const position of positions(points[finding as keyof Points] ?? [])) dots.add({ position, color, pixelSize });
  }
  return show(city, dots);
}

export function showOutlines(city: City, changes: readonly Change[], chosen: string | undefined): () => void {
  const lines = new PolylineCollection();
  for (const { id, change, outline } of changes) {
    const color = Color.fromCssColorString(FINDINGS[change].colour);
    lines.add({
      positions: positions(outline),
      width: id === chosen ? 8 : 4,
      material: Material.fromType("PolylineOutline", {
        color,
        outlineColor: Color.BLACK,
        outlineWidth: id === chosen ? 3 : 1,
      }),
    });
  }
  return show(city, lines);
}
