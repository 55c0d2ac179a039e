import type { Outline, Place, Point } from "./model";

export function distance(a: Place, b: Place): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Each place with the next; with `closed`, the last with the first too. */
export function sides<T>(places: readonly T[], closed = false): [T, T][] {
  return places.slice(0, closed ? undefined : -1).map((place, i) => [place, places[(i + 1) % places.length] as T]);
}

/** Seen from above. */
export function area(corners: readonly Place[]): number {
  const [x, y] = corners[0] ?? [0, 0];
  return (
    Math.abs(sides(corners, true).reduce((sum, [a, b]) => sum + (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y), 0)) /
    2
  );
}

/** The middle of the box around some places. */
export function centre(places: readonly Place[]): Place {
  const middle = (axis: 0 | 1) =>
    (places.reduce((least, place) => Math.min(least, place[axis]), Infinity) +
      places.reduce((most, place) => Math.max(most, place[axis]), -Infinity)) /
    2;
  return [middle(0), middle(1)];
}

/** An outline with its middle at a place, to the millimetre. */
export function movedTo(corners: readonly Place[], [x, y]: Place): Place[] {
  const [fromX, fromY] = centre(corners);
  const round = (value: number) => Math.round(value * 1000) / 1000;
  return corners.map((corner) => [round(corner[0] + x - fromX), round(corner[1] + y - fromY)]);
}

export function contains(corners: readonly Place[], [x, y]: Place): boolean {
  const crossed = sides(corners, true).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]),
  );
  return crossed.length % 2 === 1;
}

export function pointAt(numbers: readonly number[], index: number): Point {
  return [numbers[3 * index] ?? 0, numbers[3 * index + 1] ?? 0, numbers[3 * index + 2] ?? 0];
}

export function points(numbers: readonly number[]): Point[] {
  return Array.from({ length: numbers.length / 3 }, (_, index) => pointAt(numbers, index));
}

/** The nearest corner within reach, else the nearest place on a line, else the place itself. */
export function snap(place: Place, outlines: readonly Outline[], reach: number): Place {
  let [corner, edge]: (Place | undefined)[] = [];
  const nearer = (one: Place, than: Place | undefined) => distance(one, place) < (than ? distance(than, place) : reach);
  for (const line of outlines.flatMap(({ lines }) => lines)) {
    for (const [a, b] of sides(line)) {
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const share = Math.max(0, Math.min(1, ((place[0] - a[0]) * dx + (place[1] - a[1]) * dy) / (dx * dx + dy * dy)));
      const foot: Place = [a[0] + share * dx, a[1] + share * dy];
      if (nearer(a, corner)) corner = a;
      if (nearer(b, corner)) corner = b;
      if (nearer(foot, edge)) edge = foot;
    }
  }
  return corner ?? edge ?? place;
}

/** The corners of the smallest parcel around a place. */
export function parcelAt(place: Place, outlines: readonly Outline[]): Place[] | undefined {
  const around = outlines.filter(
    ({ closed, lines }) => closed && lines.filter((line) => contains(line, place)).length === 1,
  );
  return around.map(({ lines }) => lines[0]?.slice(0, -1) ?? []).sort((a, b) => area(a) - area(b))[0];
}

/**
 * Reads "x, y", "x, y, z", "@east, north" from the last place, or "@length<bearing". Where a semicolon or only spaces
 * part the numbers, they may have decimal commas.
 */
export function parsePlace(typed: string, last: Place | undefined): Place | undefined {
  const text = typed.replace("@", "").trim();
  const decimalCommas = /[;<]/.test(text) || /^\S*\d(\s+\S*\d)+$/.test(text);
  const words = decimalCommas ? text.replaceAll(",", ".").split(/[;<\s]+/) : text.split(/\s*,\s*/);
  const [a, b, c, ...rest] = words.map((word) => (/^[+-]?\d+(\.\d*)?$/.test(word) ? Number(word) : NaN));
  if (a === undefined || b === undefined || rest.length > 0 || Number.isNaN(a + b + (c ?? 0))) return undefined;
  if (!/[@<]/.test(typed)) return c === undefined ? [a, b] : [a, b, c];
  const turn = (b * Math.PI) / 180;
  return (
    last &&
    (text.includes("<") ? [last[0] + a * Math.sin(turn), last[1] + a * Math.cos(turn)] : [last[0] + a, last[1] + b])
  );
}
