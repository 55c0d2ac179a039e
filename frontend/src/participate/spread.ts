import type { Offset } from "./model";

const ROUNDS = 60;

/** Moves labels apart until each is `gap` from the others, as little as that takes. */
export function spread(places: readonly Offset[], gap: number): Offset[] {
  const moved = places.map(([x, y], index) => ({ x: x + index / 1000, y }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, one] of moved.entries()) {
      for (const other of moved.slice(index + 1)) {
        const [dx, dy] = [other.x - one.x, other.y - one.y];
        const push = Math.max(0, gap / Math.hypot(dx, dy) - 1) / 2;
        Object.assign(one, { x: one.x - push * dx, y: one.y - push * dy });
        Object.assign(other, { x: other.x + push * dx, y: other.y + push * dy });
      }
    }
  }
  return moved.map(({ x, y }) => [x, y]);
}
