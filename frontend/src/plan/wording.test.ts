import { expect, test } from "vitest";

test("a German result leaves ids and people's own names alone", async () => {
  localStorage.setItem("ridgeline.language", "de");
  const { loadServerTexts, ruleName } = await import("../i18n/server");
  const { t } = await import("../i18n");
  const { cellText, factText, provenanceText } = await import("./wording");
  await loadServerTexts("results");

  expect(t("The target is visible today.")).toBe("Das Ziel ist heute sichtbar.");
  expect([cellText("Facing", "north-east"), cellText("x", 5600.25)]).toEqual(["Nordost", "5600,25"]);
  expect(cellText("Shaded by", "1.5 (60 %), trees (40 %)")).toBe("1.5 (60 %), Bäume (40 %)");
  for (const name of ["Today", "north", "1.5"]) {
    expect([cellText("Building", name), cellText("View", name), ruleName(name)]).toEqual([name, name, name]);
    expect(factText({ label: "Blocked by", value: name })).toEqual(["Verdeckt durch", name]);
    expect(provenanceText({ label: "Building", value: name })).toEqual(["Gebäude", name]);
  }
}, 30_000);
