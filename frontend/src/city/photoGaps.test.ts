import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BLANK, clearGaps } from "./photoGaps";

const SIDE = 64;

function picture(colourAt: (x: number, y: number) => readonly number[]): Uint8ClampedArray {
  const pixels = [...Array(SIDE * SIDE).keys()].map((at) => [...colourAt(at % SIDE, Math.floor(at / SIDE)), 255]);
  return new Uint8ClampedArray(pixels.flat());
}

const row = (rgba: Uint8ClampedArray) => [...Array(SIDE).keys()].map((x) => rgba[4 * (20 * SIDE + x) + 3]);

test("the map shows up to a photograph's edge, though JPEG has disturbed the blank there", () => {
  const rgba = picture((x) => (x < 35 ? [90, 80, 70] : BLANK.map((value) => value + (x < 48 ? 12 * (-1) ** x : 1))));
  expect(clearGaps(rgba, SIDE)).toBe(true);
  expect(row(rgba)).toEqual([...Array<number>(35).fill(255), ...Array<number>(29).fill(0)]);
});

test("pale paving in a photograph stays, also across the picture from a gap", () => {
  const paving = (x: number, y: number) => BLANK.map((value) => value + ((3 * x + 5 * y) % 11) - 5);
  expect(clearGaps(picture(paving), SIDE)).toBe(false);
  const rgba = picture((x, y) => (x < 56 ? paving(x, y) : BLANK));
  clearGaps(rgba, SIDE);
  expect(row(rgba).slice(0, 40)).not.toContain(0);
});

test("the server paints gaps in that colour", () => {
  const source = readFileSync("../backend/tiles/src/main/java/org/ridgeline/tiles/ground/GroundPictures.java", "utf8");
  expect(source).toContain(`BLANK = 0x${Buffer.from(BLANK).toString("hex").toUpperCase()};`);
});
