import { expect, test } from "vitest";
import type { TreeChange } from "./model";
import { plantings, withChanged } from "./trees";

const lime: TreeChange = { place: [0, 0], felled: false };
const oak: TreeChange = { place: [9, 0], felled: false, height: 20 };
const second: TreeChange = { place: [18, 0], felled: false, height: 12, radius: 4 };
const gone: TreeChange = { place: [0, 0], felled: true };

test("new trees of one size share a form, whether the size is typed or usual", () => {
  expect(plantings([lime, oak, gone, second])).toEqual([[lime, second], [oak]]);
});

test("a change spares the felled tree in whose place a new one stands", () => {
  expect(withChanged([gone, lime, oak], [lime], { height: 8 })).toEqual([gone, { ...lime, height: 8 }, oak]);
  expect(withChanged([gone, lime, oak], [gone])).toEqual([lime, oak]);
});
