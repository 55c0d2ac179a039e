import { IntlMessageFormat } from "intl-messageformat";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { chooseLanguage, t } from ".";
import { keysIn, readCatalogues, readSources } from "../../catalogues.ts";
import { say } from "./authored";

const { en: ENGLISH = {}, ...OTHERS } = readCatalogues();
const SOURCES = ["src", ...readdirSync("../backend").map((module) => `../backend/${module}/src/main`)].flatMap(
  readSources,
);

type Part = ReturnType<IntlMessageFormat["getAst"]>[number];

function argumentsOf(pattern: string): string[] {
  const namesIn = (part: Part): string[] => [
    ...("value" in part && part.type.valueOf() !== 0 ? [part.value] : []),
    ...("options" in part ? Object.values(part.options).flatMap(({ value }) => value.flatMap(namesIn)) : []),
  ];
  const parts = new IntlMessageFormat(pattern, "en", undefined, { ignoreTag: true }).getAst();
  return [...new Set(parts.flatMap(namesIn))].sort();
}

test("every key that the pages or the server say is in the English catalogue", () => {
  const said = SOURCES.flatMap((source) => source.match(/(?<=(?:\bt|Message\.of|\.say)\(\s*")[^"]+/g) ?? []);
  expect(said.length).toBeGreaterThan(2000);
  expect([...new Set(said)].filter((key) => !(key in ENGLISH))).toEqual([]);
});

test("every English message is used", () => {
  const used = keysIn(SOURCES);
  expect(Object.keys(ENGLISH).filter((key) => !used.has(key))).toEqual([]);
});

test.each(Object.entries(OTHERS))("%s has the same keys as English, with the same arguments", (_, patterns) => {
  expect(Object.keys(ENGLISH).filter((key) => !(key in patterns))).toEqual([]);
  expect(Object.keys(patterns).filter((key) => !(key in ENGLISH))).toEqual([]);
  for (const [key, pattern] of Object.entries(patterns))
    expect(argumentsOf(pattern), key).toEqual(argumentsOf(ENGLISH[key] ?? ""));
});

test("a value is inserted as it is, and a count takes its plural", () => {
  expect(t("common.delete", { name: "<b>{name}</b> $&" })).toBe("Delete “<b>{name}</b> $&”?");
  expect([1, 1200].map((count) => t("common.buildingCount", { count }))).toEqual(["1 building", "1,200 buildings"]);
});

test("the first wish that can be met counts", () => {
  expect(chooseLanguage([null, "xx", "DE-at", "en"])).toBe("de");
  expect(chooseLanguage(["en-GB", "de"])).toBe("en");
  expect(chooseLanguage(["del", "nl-BE"])).toBe("nl");
  expect(chooseLanguage(["xx"])).toBe("en");
});

test("an editor's text is in the reader's language, or else in one that was written", () => {
  expect(say({ en: "Hall", de: "Halle" }, "de")).toBe("Halle");
  expect(say({ en: "", de: "", pl: "Hala" }, "de")).toBe("Hala");
});
