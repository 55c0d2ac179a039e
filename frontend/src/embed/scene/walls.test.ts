import { expect, test } from "vitest";
import { BODY, isIndoors, landing, nearestStreet, openHeading, step, type Outline, type Spot } from "./walls";

const box = (west: number, south: number, east: number, north: number): Spot[] => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const CLOISTER: Outline = [box(0, 0, 30, 30), box(10, 10, 20, 20)];
const TOWN = [CLOISTER, [box(30, -8, 36, 5)], [box(37, -8, 37.2, 40)]];

test("a courtyard is outdoors", () => {
  expect([isIndoors(TOWN, [5, 5]), isIndoors(TOWN, [15, 15]), isIndoors(TOWN, [-1, 5])]).toEqual([true, false, false]);
});

test("a step slides along a wall, and stops in a corner", () => {
  const [x, y] = step(TOWN, [5, -3], [10, 10]);
  expect(x).toBeCloseTo(15);
  expect(y).toBeCloseTo(-BODY);
  expect(step(TOWN, [25, -3], [20, 20])[0]).toBeLessThan(29.5);
});

test("no walk ends in a building or passes a thin wall", () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  let outside: Spot = [33, 10];
  let courtyard: Spot = [15, 15];
  for (let count = 0; count < 1000; count++) {
    outside = step(TOWN, outside, [9 * random(), 9 * random() - 0.5]);
    courtyard = step(TOWN, courtyard, [40 * random(), 40 * random()]);
    expect(isIndoors(TOWN, outside)).toBe(false);
    expect(Math.max(...courtyard.map((metres) => Math.abs(metres - 15)))).toBeLessThan(5);
  }
  expect(step(TOWN, [33, 20], [50, 0])[0]).toBeCloseTo(37 - BODY);
});

test("a walker lands in the open, and looks along the street", () => {
  const spot = landing(TOWN, [2, 15]);
  expect(spot[0]).toBeLessThan(-3);
  expect(spot[0]).toBeGreaterThan(-6);
  expect(landing(TOWN, [-20, 3])).toEqual([-20, 3]);
  expect(openHeading(TOWN, [33.5, 8], 90)).toBe(0);
  expect(openHeading(TOWN, [-20, 3], 270)).toBe(270);
});

test("a walker who comes down in a courtyard or a canal lands outside it", () => {
  expect(Math.max(...landing(TOWN, [15, 15]).map((metres) => Math.abs(metres - 15)))).toBeGreaterThan(15);
  const canal = [box(-30, -90, -12, 90)];
  expect(isIndoors([canal], landing([...TOWN, canal], [-20, 3], TOWN))).toBe(false);
});

test("where there is a map, a walker lands on the nearest street that is in the open", () => {
  const streets = [[5, 5, 0] as const, [-9, 5, 10] as const, [-40, 5, 20] as const];
  expect(nearestStreet(streets, TOWN, [4, 5])).toMatchObject({ spot: [-9, 5], heading: 10 });
  expect(nearestStreet(streets, TOWN, [400, 5])).toBeUndefined();
});
