/** In the pixels of the page. */
export interface Pixel {
  x: number;
  y: number;
}

/** A line of text on the page, around its middle. The angle is clockwise, in radians. */
export interface Box extends Pixel {
  angle: number;
  width: number;
  height: number;
}

/** One place where a name could be written. */
export interface Candidate {
  text: string;
  box: Box;
}

/** The same name is not written again within so many pixels, and none comes closer to another than the gap. */
const REPEAT = 420;
const GAP = 9;
/** A name's spots are given up after so many that are hidden. */
const MOST_TRIES = 8;

/** The angle of a line, turned so that text along it is not upside down. */
export function uprightAngle(from: Pixel, to: Pixel): number {
  return Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
}

/** How far a box reaches from its middle in a direction. */
function extent({ angle, width, height }: Box, direction: number): number {
  return (width * Math.abs(Math.cos(angle - direction)) + height * Math.abs(Math.sin(angle - direction))) / 2;
}

export function collide(a: Box, b: Box): boolean {
  return [a.angle, a.angle + Math.PI / 2, b.angle, b.angle + Math.PI / 2].every((direction) => {
    const apart = Math.abs((b.x - a.x) * Math.cos(direction) + (b.y - a.y) * Math.sin(direction));
    return apart < extent(a, direction) + extent(b, direction) + GAP;
  });
}

export function liesWithin(box: Box, width: number, height: number): boolean {
  const [across, down] = [extent(box, 0), extent(box, Math.PI / 2)];
  return box.x >= across && box.x <= width - across && box.y >= down && box.y <= height - down;
}

/**
 * Takes candidates in their order where they keep clear of those before. `isSeen` is slow, so it is asked last, and at most
 * `budget` times.
 */
export function place<T extends Candidate>(
  candidates: readonly T[],
  isSeen: (candidate: T) => boolean,
  budget: number,
): T[] {
  const placed: T[] = [];
  const hidden = new Map<string, Box[]>();
  const apart = (a: Box, b: Box) => Math.hypot(a.x - b.x, a.y - b.y);
  let asked = 0;
  for (const candidate of candidates) {
    const { text, box } = candidate;
    const failed = hidden.get(text) ?? [];
    if (failed.length >= MOST_TRIES || failed.some((other) => apart(box, other) < box.height)) continue;
    if (placed.some((other) => (other.text === text && apart(box, other.box) < REPEAT) || collide(box, other.box)))
      continue;
    if (asked++ >= budget) break;
    if (isSeen(candidate)) placed.push(candidate);
    else hidden.set(text, [...failed, box]);
  }
  return placed;
}
