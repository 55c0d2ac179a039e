import { expect, test } from "vitest";
import { timeLeft } from "./timeLeft";

test.each([
  [0.5, 10_000, "20 s"],
  [0.5, 100_000, "3 min"],
  [0.5, 3_600_000, "2 h"],
  [0.5, 1000, undefined],
  [0.25, 10_000, undefined],
  [1, 10_000, undefined],
])("from a quarter to %s in %s ms leaves %s", (fraction, at, left) => {
  expect(timeLeft({ fraction: 0.25, at: 0 }, { fraction, at })).toBe(left);
});
