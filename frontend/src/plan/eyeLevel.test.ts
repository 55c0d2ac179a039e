import { expect, test } from "vitest";
import { fieldOfView, turned } from "./eyeLevel";

test("a 50 mm lens sees 39.6°", () => {
  expect(fieldOfView(50)).toBeCloseTo(39.6, 1);
});

test("the city follows a drag, and the head does not tip over", () => {
  const stance = turned({ place: [0, 0], heading: 10, pitch: 0, lens: 18 }, 0.5, 2);
  expect([stance.heading, stance.pitch]).toEqual([325, 80]);
});
