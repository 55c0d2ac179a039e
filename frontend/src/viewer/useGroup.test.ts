import { expect, test } from "vitest";
import { scaleOfPick } from "./useGroup";

test("a building's story is told only for a scale at which it is surely drawn", () => {
  expect(scaleOfPick({ scale: 5000, group: 25000 }, [1000, 1000])).toBe(5000);
  expect(scaleOfPick({ group: 25000 }, [2000, 2000])).toBe(2000);
  expect(scaleOfPick({ group: 25000 }, [2000, 50000])).toBe(25000);
  expect(scaleOfPick({}, [2000, 50000])).toBeUndefined();
});
