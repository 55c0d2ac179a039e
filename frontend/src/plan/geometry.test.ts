import { expect, test } from "vitest";
import { area, parcelAt, parsePlace, snap } from "./geometry";
import { Lattice } from "./Lattice";
import type { Outline, Point, Result } from "./model";
import { valueAt } from "./values";

const square = (side: number): Outline => ({
  name: "",
  closed: true,
  lines: [
    [
      [0, 0],
      [side, 0],
      [side, side],
      [0, side],
      [0, 0],
    ],
  ],
});

test("snaps to a corner before an edge, and to nothing out of reach", () => {
  expect(snap([9.2, 0.1], [square(10)], 1)).toEqual([10, 0]);
  expect(snap([5, 0.5], [square(10)], 1)).toEqual([5, 0]);
  expect(snap([5, 5], [square(10)], 1)).toEqual([5, 5]);
});

test("takes the parcel, not the zone around it", () => {
  expect(area(parcelAt([1, 1], [square(100), square(10)]) ?? [])).toBe(100);
  expect(parcelAt([-1, 1], [square(10)])).toBeUndefined();
});

test.each(["84300.5, 447800", "84300.5,447800", "84300,5; 447800", "84300,5 447800", " 84300.5\t447800 ", "@0.5, 10"])(
  "reads %j",
  (typed) => {
    expect(parsePlace(typed, [84300, 447790])).toEqual([84300.5, 447800]);
  },
);

test("reads a length and a bearing, and refuses what is no place", () => {
  expect(parsePlace("@10<90", [1, 2])?.[0]).toBeCloseTo(11);
  for (const typed of ["", "12", "1,5,2,5", "east, north", "@1, 2"])
    expect(parsePlace(typed, undefined)).toBeUndefined();
});

test("converts to the globe and back, across the antimeridian", () => {
  const exact = (x: number, y: number): Point => [
    179.99 + x / 1e5 + (x * y) / 1e12,
    -17 + y / 1e5 + (x * x) / 1e12,
    40 + x / 1e4,
  ];
  const nodes = Array.from({ length: 25 }, (_, i) => exact(1000 * (i % 5), 1000 * Math.floor(i / 5)));
  const lattice = new Lattice({ minX: 0, minY: 0, maxX: 4000, maxY: 4000, nodes });
  const [longitude, latitude, height] = exact(3210, 123);
  lattice
    .fromGlobe([longitude - 360, latitude, height + 7])
    .forEach((value, axis) => expect(value).toBeCloseTo([3210, 123, 7][axis] ?? NaN, 4));
});

test("says the value of the cell under the pointer", () => {
  const result = {
    scale: { label: "Sun", unit: "h", classes: false, bands: [] },
    raster: { grid: { west: 0, north: 2, cell: 1, columns: 2, rows: 2 }, values: [1, 2, 3.5, null] },
    features: [],
  } as unknown as Result;
  expect(valueAt(result, [0.5, 0.5, 0], true)).toBe("3.50\u00a0h");
  expect([valueAt(result, [1.5, 0.5, 0], true), valueAt(result, [2.5, 1.5, 0], true)]).toEqual([undefined, undefined]);
});
