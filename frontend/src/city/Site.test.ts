import { Cartographic } from "@cesium/engine";
import { expect, test } from "vitest";
import { Site } from "./Site";

const DELFT = { west: 4.365, south: 52.011, east: 4.369, north: 52.013, minHeight: 0, maxHeight: 18, datumHeight: 43 };

test("a tower moves neither the datum nor the view off the ground", () => {
  const site = new Site({ ...DELFT, maxHeight: 933 });
  expect(site.position(4.367, 52.012, 2)).toEqual(new Site(DELFT).position(4.367, 52.012, 2));
  expect(Cartographic.fromCartesian(new Site(DELFT).centre).height).toBeCloseTo(49);
  expect(Cartographic.fromCartesian(site.centre).height).toBeLessThan(43 + 30);
});
