import { expect, test } from "vitest";
import { spread } from "./spread";

test("labels that overlap move apart, and a lone one stays", () => {
  const places = spread(
    [
      [200, 0],
      [0, 0],
      [0, 0],
      [5, 8],
      [-4, 12],
    ],
    30,
  );
  expect(places[0]).toEqual([200, 0]);
  for (const [index, [x, y]] of places.entries())
    for (const [u, v] of places.slice(index + 1)) expect(Math.hypot(x - u, y - v)).toBeGreaterThan(29.9);
});
