import { expect, test } from "vitest";
import { merge } from "./merge";

test("edits of different fields both hold", () => {
  const base = { title: { en: "Hall", de: "Halle" }, open: false };
  const mine = { ...base, title: { en: "Market hall", de: "Halle" } };
  const theirs = { title: { en: "Hall", de: "Markthalle" }, open: true };
  expect(merge(base, mine, theirs)).toEqual({
    value: { title: { en: "Market hall", de: "Markthalle" }, open: true },
    conflicts: [],
  });
});

test("additions, removals and changes in a list merge by name", () => {
  const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => ({ name, height: 1 }));
  expect(merge([a, b], [{ ...a, height: 9 }, b, c], [a, d])).toEqual({
    value: [{ name: "a", height: 9 }, d, c],
    conflicts: [],
  });
  expect(merge(["x", "y"], ["y", "m"], ["x", "y", "t"]).value).toEqual(["y", "t", "m"]);
  expect(merge(["x", "y"], ["y", "x"], ["x", "y", "t"]).value).toEqual(["y", "x", "t"]);
});

test("where both changed one value, mine is kept and the conflict is named", () => {
  const tower = (height: number, corners: number[]) => ({ buildings: [{ name: "Tower", height, corners }] });
  expect(merge(tower(1, [0, 0]), tower(2, [1, 0]), tower(3, [0, 1]))).toEqual({
    value: tower(2, [1, 0]),
    conflicts: ["buildings.Tower.height", "buildings.Tower.corners"],
  });
});

test("what I changed survives its deletion by somebody else", () => {
  expect(merge([{ id: "a", n: 1 }], [{ id: "a", n: 2 }], [])).toEqual({ value: [{ id: "a", n: 2 }], conflicts: ["a"] });
});
