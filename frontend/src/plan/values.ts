import { quantity } from "../ui/format";
import { contains, distance, pointAt, points } from "./geometry";
import type { Point, Result, Scale } from "./model";

export function bandOf({ bands }: Scale, value: number): Scale["bands"][number] {
  return bands.findLast(({ from }) => value >= from) ?? bands[0] ?? { from: 0, colour: "#000000", label: "" };
}

function say(scale: Scale, value: number | null | undefined): string | undefined {
  if (value === null || value === undefined) return undefined;
  return scale.classes ? bandOf(scale, value).label : quantity(value, scale.unit, Math.abs(value) < 20 ? 2 : 0);
}

/** What a result says of a point on the ground or on a building. */
export function valueAt(
  { scale, raster, patches, features }: Result,
  point: Point,
  onGround: boolean,
): string | undefined {
  const column = features.find(
    ({ rings, properties }) => properties.base !== undefined && contains(points(rings[0] ?? []), point),
  );
  if (column || !scale) return column && column.label;
  if (patches && !onGround) {
    let [nearest, least] = [-1, patches.size + 0.3];
    for (let index = 0; index < patches.values.length; index++) {
      const place = pointAt(patches.places, index);
      const apart =
        Math.abs(place[0] - point[0]) < least ? Math.hypot(distance(place, point), place[2] - point[2]) : least;
      if (apart < least) [nearest, least] = [index, apart];
    }
    const label = patches.labels[nearest];
    return label !== undefined ? label : say(scale, patches.values[nearest]);
  }
  if (!raster || !onGround) return undefined;
  const { west, north, cell, columns } = raster.grid;
  const [across, down] = [Math.floor((point[0] - west) / cell), Math.floor((north - point[1]) / cell)];
  return across < 0 || across >= columns ? undefined : say(scale, raster.values[down * columns + across]);
}
