import { expect, test } from "vitest";
import type { Group } from "../../model";
import { byLikeness } from "./likeness";

const group = (title: string, text: string) => ({ title, points: [{ text }] }) as Group;

test("the group that shares a point's rarer words comes first", () => {
  const groups = [group("Parking", "The plan has too few spaces"), group("Shadows", "The plan takes our sunlight")];
  expect(byLikeness(groups, "This plan casts a shadow")[0]?.title).toBe("Shadows");
  expect(byLikeness(groups, "").map(({ title }) => title)).toEqual(["Parking", "Shadows"]);
});
