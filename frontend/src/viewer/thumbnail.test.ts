import { expect, it } from "vitest";
import { drawThumbnail, THUMBNAIL_SIZE } from "./thumbnail";

const middle = 4 * (THUMBNAIL_SIZE / 2) * (THUMBNAIL_SIZE + 1);
const floor = [-5, -5, 0, 5, -5, 0, 5, 5, 0, -5, -5, 0, 5, 5, 0, -5, 5, 0];
const slope = [-5, -5, 1, 5, -5, 1, 5, 5, 4, -5, -5, 1, 5, 5, 4, -5, 5, 4];

it("shows the nearer face in either order, on a clear ground", () => {
  const picture = drawThumbnail([floor, slope], []);
  const [red = 0, , blue = 0, alpha] = picture.slice(middle, middle + 4);
  expect(red - blue).toBeGreaterThan(60);
  expect([alpha, picture[3]]).toEqual([255, 0]);
  expect(drawThumbnail([slope, floor], [])).toEqual(picture);
});

it("draws nothing for a building without faces", () => {
  expect(drawThumbnail([], []).some(Boolean)).toBe(false);
});
