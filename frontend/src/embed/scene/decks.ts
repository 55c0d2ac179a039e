import type { Spot } from "./walls";

/** A triangle of a bridge's deck. A corner is metres east and north of some origin, and its height. */
export type Deck = readonly [Corner, Corner, Corner];

export type Corner = readonly [east: number, north: number, height: number];

/** The height of the highest deck over a spot, of those that lie no higher than a limit. */
export function deckHeight(decks: readonly Deck[], [x, y]: Spot, highest = Infinity): number | undefined {
  const heights = decks.flatMap(([[ax, ay, az], [bx, by, bz], [cx, cy, cz]]) => {
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    const b = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
    const c = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
    const height = az + b * (bz - az) + c * (cz - az);
    return Math.min(b, c, 1 - b - c) > -1e-9 && height <= highest ? [height] : [];
  });
  return heights.length > 0 ? Math.max(...heights) : undefined;
}
