import { expect, test } from "vitest";
import { photographScale } from "./quality";

test("a photograph has the size that was asked for", () => {
  expect(Math.floor(1200 * photographScale(1200, 740, 3840))).toBe(3840);
  expect(Math.floor(760 * photographScale(390, 760, 7680))).toBe(7680);
});

test("an 8K photograph of a squarer window shrinks to the largest canvas that a browser draws", () => {
  const scale = photographScale(1200, 740, 7680);
  expect(Math.floor(1200 * scale)).toBe(7334);
  expect(Math.floor(1200 * scale) * Math.floor(740 * scale)).toBeLessThanOrEqual(5760 * 5760);
});
