import { expect, test } from "vitest";
import { contrast, tokensOf } from "./colours";

test("contrast is WCAG's", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54, 2);
});

test("text stays readable in any colours", () => {
  for (let value = 0; value <= 0xffffff; value += 0x3f1d) {
    const colour = `#${value.toString(16).padStart(6, "0")}`;
    const token = (name: string) => tokensOf(colour, colour)[`--colour-${name}`] ?? "";
    expect(contrast(token("accent"), "#f3f0e9"), colour).toBeGreaterThanOrEqual(4.5);
    expect(contrast(token("accent-strong"), token("accent-soft")), colour).toBeGreaterThanOrEqual(4.5);
    expect(contrast(token("banner"), token("on-banner")), colour).toBeGreaterThanOrEqual(4.5);
  }
});

test("a readable accent is kept, and no colour sets no token", () => {
  expect(tokensOf("#a3123a", "")["--colour-accent"]).toBe("#a3123a");
  expect(Object.values(tokensOf("", "")).join("")).toBe("");
});
