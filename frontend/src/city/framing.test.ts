import { expect, test } from "vitest";
import { frameWhole } from "./framing";

const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);

test.each([16 / 9, 1, 0.5])("a tower is seen from its foot to its top in a picture of aspect %f", (aspect) => {
  const { pitch, field } = frameWhole({ distance: 50, radius: 12, base: -1.7, top: 60 }, aspect);
  const halfHeight = (Math.atan(tan(field / 2) / Math.max(1, aspect)) * 180) / Math.PI;
  expect(38 * tan(pitch + halfHeight)).toBeGreaterThan(60);
  expect(38 * tan(pitch - halfHeight)).toBeLessThan(-1.7);
});

test("a long block fits across an upright phone", () => {
  const { field } = frameWhole({ distance: 80, radius: 38, base: -1.7, top: 12 }, 0.5);
  expect(0.5 * tan(field / 2)).toBeGreaterThan(Math.tan(Math.asin(38 / 80)));
});

test("what is small or far keeps the usual lens, and what is too near gets the widest", () => {
  expect(frameWhole({ distance: 200, radius: 10, base: -2, top: 10 }, 1.5)).toEqual({ pitch: 5, field: 75 });
  expect(frameWhole({ distance: 5, radius: 40, base: -2, top: 90 }, 1.5).field).toBe(110);
});
