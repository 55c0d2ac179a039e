import { expect, test } from "vitest";
import { photographScale, QualityGovernor } from "./quality";

test("a photograph has the size that was asked for", () => {
  expect(Math.floor(1200 * photographScale(1200, 740, 3840))).toBe(3840);
  expect(Math.floor(760 * photographScale(390, 760, 7680))).toBe(7680);
});

test("an 8K photograph of a squarer window shrinks to the largest canvas that a browser draws", () => {
  const scale = photographScale(1200, 740, 7680);
  expect(Math.floor(1200 * scale)).toBe(7334);
  expect(Math.floor(1200 * scale) * Math.floor(740 * scale)).toBeLessThanOrEqual(5760 * 5760);
});

test("quick frames raise the quality, but not those of a scene that is still empty", () => {
  const governor = new QualityGovernor(true);
  for (let frame = 0; frame < 30; frame++) governor.record(10, false);
  expect(governor.moving.pixelRatio).toBe(0.5);
  for (let frame = 0; frame < 9; frame++) governor.record(10, true);
  expect(governor.moving.pixelRatio).toBe(1);
});
