import { expect, test } from "vitest";
import { focusOf, momentOf } from "./useResultView";

const focus = { minX: 100, minY: 200, maxX: 300, maxY: 260, minZ: 0, maxZ: 0, empty: false };
const times = { "": "2025-03-21T12:00", "12-21-1500": "2027-12-21T15:00" };
const presentation = { focus, times, schemes: [], sheets: [], unprinted: [] };

test("a layer has its own moment, and otherwise the result's", () => {
  expect(momentOf({ parameters: {} }, { presentation, layer: "12-21-1500" })).toBe("2027-12-21T15:00");
  expect(momentOf({ parameters: {} }, { presentation, layer: "verdict" })).toBe("2025-03-21T12:00");
});

test("an old result opens at the time that was asked for", () => {
  expect(momentOf({ parameters: { date: "2026-06-21", time: "09:30" } }, {})).toBe("2026-06-21T09:30");
  expect(momentOf({ parameters: {} }, {})).toBeUndefined();
});

test("a result opens on what it affects", () => {
  expect(focusOf({ presentation, raster: null })).toEqual([[200, 230], 200]);
});
