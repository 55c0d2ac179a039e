import { expect, test } from "vitest";
import { deckHeight, type Deck } from "./decks";

const ramp = (lift: number): Deck => [
  [0, 0, lift],
  [10, 0, lift + 2],
  [0, 10, lift],
];

test("a walker follows the slope of a deck, and is on none beside it", () => {
  expect(deckHeight([ramp(1)], [5, 2])).toBeCloseTo(2);
  expect(deckHeight([ramp(1)], [6, 6])).toBeUndefined();
});

test("a walker passes under a deck that is out of reach", () => {
  expect(deckHeight([ramp(1), ramp(8)], [0, 2])).toBe(8);
  expect(deckHeight([ramp(1), ramp(8)], [0, 2], 3)).toBe(1);
});
