import type { Api, Narrowed } from "../api/types";
import { COLOURINGS } from "../city/colouring";
import { triples, type Pair, type Vector } from "../drawing/camera";

export type Cell = Narrowed<Api["EditorViewCell"], { inside: Pair }>;

/** A building as the editor's API gives it. */
export type EditorView = Narrowed<
  Api["EditorView"],
  {
    cells: Cell[];
    /** The last number is the distance from the model, or -1 outside the footprint. */
    points: [number, number, number, number][];
  }
>;

export type Tool = "roof" | "split" | "footprint" | "method" | "model";
export type Handle = "ridge" | "eave" | "roof";

/** A height that is being dragged, and has not been sent. */
export interface Lift {
  handle: Handle;
  elevation: number;
}

/** A footprint that is being corrected, and its active corner. */
export interface Outline {
  part: number;
  rings: Pair[][];
  ring: number;
  corner: number;
}

export type Edit = { operation: string } & Record<string, unknown>;

export const cornersOf = (cells: readonly { rings: number[][] }[]) =>
  cells.flatMap((cell) => cell.rings.flatMap(triples));

/** The points in the colours of their errors, the best first so that the worst are drawn on top. */
export function byColour(points: EditorView["points"]): [string, Vector[]][] {
  const groups = new Map(
    [...COLOURINGS.fit.swatches.slice(-1), ...COLOURINGS.fit.swatches].map(({ colour }) => [colour, [] as Vector[]]),
  );
  for (const [x, y, z, distance] of points) {
    groups.get(COLOURINGS.fit.swatchOf({ rmse: distance < 0 ? undefined : distance }).colour)?.push([x, y, z]);
  }
  return [...groups];
}

export function boxOf(places: readonly Vector[]): { middle: Vector; size: Vector } {
  const [x, y, z] = ([0, 1, 2] as const).map((axis) =>
    places.reduce<Pair>(
      ([low, high], place) => [Math.min(low, place[axis]), Math.max(high, place[axis])],
      [Infinity, -Infinity],
    ),
  ) as [Pair, Pair, Pair];
  if (places.length === 0) return { middle: [0, 0, 0], size: [1, 1, 1] };
  return {
    middle: [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2, (z[0] + z[1]) / 2],
    size: [x[1] - x[0], y[1] - y[0], z[1] - z[0]],
  };
}

/** Where the handles of some cells are: on the highest and the lowest edge, or in the middle of a level roof. */
export function handlesOf(cells: readonly Cell[]): [Handle, Vector][] {
  const corners = cornersOf(cells).sort((a, b) => a[2] - b[2]);
  const [low, high] = [corners[0], corners.at(-1)];
  if (!low || !high) return [];
  if (high[2] - low[2] < 0.05) return [["roof", [...boxOf(corners).middle.slice(0, 2), high[2]] as unknown as Vector]];
  const on = (end: Vector): Vector => {
    const holder = cells.find((cell) => cornersOf([cell]).some((corner) => corner[2] === end[2]));
    const { middle } = boxOf(cornersOf(holder ? [holder] : []).filter((corner) => Math.abs(corner[2] - end[2]) < 0.02));
    return [middle[0], middle[1], end[2]];
  };
  return [
    ["ridge", on(high)],
    ["eave", on(low)],
  ];
}

/** The surfaces roughly as they will be after a lift, to show while it is dragged. */
export function lifted(
  bench: EditorView,
  cells: readonly number[],
  { handle, elevation }: Lift,
): EditorView["surfaces"] {
  const moving = cornersOf(bench.surfaces.filter(({ cell }) => cells.includes(cell)));
  const { middle, size } = boxOf(moving);
  const [low, high] = [middle[2] - size[2] / 2, middle[2] + size[2] / 2];
  const shift = elevation - (handle === "eave" ? low : high);
  const share = (z: number) => (handle === "roof" ? 1 : (handle === "ridge" ? z - low : high - z) / size[2]);
  const keys = new Set(moving.map(String));
  const move = (numbers: number[]) =>
    triples(numbers).flatMap((at) => (keys.has(String(at)) ? [at[0], at[1], at[2] + shift * share(at[2])] : at));
  return bench.surfaces.map((surface) => ({
    ...surface,
    rings: surface.rings.map(move),
    triangles: move(surface.triangles),
  }));
}

/** The direction of the longest side, as a unit vector. */
export function mainDirection(shapes: readonly { rings: number[][] }[]): Pair {
  let best: Pair = [1e-9, 0];
  for (const ring of shapes.flatMap((shape) => shape.rings.map(triples))) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length] ?? a;
      if (Math.hypot(b[0] - a[0], b[1] - a[1]) > Math.hypot(...best)) best = [b[0] - a[0], b[1] - a[1]];
    });
  }
  return [best[0] / Math.hypot(...best), best[1] / Math.hypot(...best)];
}

/** The end of a line, turned onto a direction or square to it if it is within four degrees of that. */
export function squared(from: Pair, to: Pair, [cos, sin]: Pair): Pair {
  const along = (to[0] - from[0]) * cos + (to[1] - from[1]) * sin;
  const across = (to[1] - from[1]) * cos - (to[0] - from[0]) * sin;
  if (Math.abs(across) < 0.07 * Math.abs(along)) return [from[0] + along * cos, from[1] + along * sin];
  return Math.abs(along) < 0.07 * Math.abs(across) ? [from[0] - across * sin, from[1] + across * cos] : to;
}

/** The heading from which the points that fit worst are in front. */
export function headingToward(points: EditorView["points"]): number {
  const { middle } = boxOf(points.map(([x, y, z]) => [x, y, z]));
  const pull = (axis: 0 | 1) =>
    points.reduce((sum, point) => sum + Math.max(0, point[3]) ** 2 * (middle[axis] - point[axis]), 0);
  return (Math.atan2(pull(0), pull(1)) * 180) / Math.PI + 20;
}

export function outlineOf(bench: EditorView, index = 0): Outline | undefined {
  const footprint = bench.footprints[index];
  return (
    footprint && {
      part: footprint.part,
      rings: footprint.rings.map((ring) => triples(ring).map(([x, y]) => [x, y] as const)),
      ring: 0,
      corner: 0,
    }
  );
}

/** With other corners in place of the active one, of which the last becomes active. */
export function spliced(outline: Outline, ...corners: Pair[]): Outline {
  const rings = outline.rings.map((ring, r) =>
    r === outline.ring ? ring.flatMap((old, c) => (c === outline.corner ? corners : [old])) : ring,
  );
  return { ...outline, rings, corner: Math.max(0, outline.corner + corners.length - 1) };
}

/** With a new corner halfway to the next. */
export function subdivided(outline: Outline): Outline {
  const ring = outline.rings[outline.ring] ?? [];
  const [a, b] = [ring[outline.corner], ring[(outline.corner + 1) % ring.length]];
  return a && b ? spliced(outline, a, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]) : outline;
}
