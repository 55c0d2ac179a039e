import { expect, test } from "vitest";
import { sunPosition } from "../../../sun/position";
import { leavesAt, weatherAt } from "./weather";

function leavesOn(date: string, latitude: number) {
  return leavesAt(sunPosition(Date.parse(date), { longitude: 5, latitude }).season ?? NaN, latitude);
}

test("trees are bare in winter, green in summer and turned in autumn, on either side of the tropics", () => {
  expect(leavesOn("2027-01-21", 52)[0]).toBe(0);
  expect(leavesOn("2027-03-21", 52)[0]).toBe(0);
  expect(leavesOn("2027-06-21", 52)).toEqual([1, 0]);
  expect(Math.min(...leavesOn("2027-10-21", 52))).toBeGreaterThan(0.7);
  expect(leavesOn("2027-01-21", -38)).toEqual([1, 0]);
  expect(leavesOn("2027-07-21", -38)[0]).toBe(0);
  expect(leavesOn("2027-01-21", 10)).toEqual([1, 0]);
});

test("lamps come on as the sun goes, and no light jumps", () => {
  expect(weatherAt(20).night).toBe(0);
  expect(weatherAt(-6)).toMatchObject({ night: 1, sunlight: [0, 0, 0] });
  const numbers = (altitude: number) => Object.values(weatherAt(altitude)).flat() as number[];
  for (let altitude = -20; altitude < 90; altitude += 0.25) {
    const next = numbers(altitude + 0.25);
    expect(Math.max(...numbers(altitude).map((value, index) => Math.abs(value - (next[index] ?? NaN))))).toBeLessThan(
      0.06,
    );
  }
});
