import { expect, test } from "vitest";
import { chooseLanguage, GERMAN, t } from ".";

const SOURCES = import.meta.glob<string>(["../**/*.{ts,tsx}", "!../**/*.test.*"], {
  eager: true,
  query: "?raw",
  import: "default",
});
const LITERAL_CALL = /\bt\(\s*(?:"((?:[^"\\]|\\.)*)"|'([^'\\]*)')\s*[,)]/g;

const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test("every text has its German", () => {
  const texts = Object.values(SOURCES).flatMap((source) =>
    [...source.matchAll(LITERAL_CALL)].map((call) => call[2] ?? (JSON.parse(`"${call[1] ?? ""}"`) as string)),
  );
  expect(texts).toContain("Sign in");
  expect([...new Set(texts)].filter((text) => !GERMAN.has(text))).toEqual([]);
});

test("a translation has the placeholders of its original", () => {
  for (const [english, german] of GERMAN) expect(placeholders(german), english).toEqual(placeholders(english));
});

test("a value is inserted as it is", () => {
  expect(t("{a} and {b} {constructor}", { a: "{b} $&", b: 2 })).toBe("{b} $& and 2 {constructor}");
});

test("the first wish that can be met counts", () => {
  expect(chooseLanguage([null, "fr", "DE-at", "en"])).toBe("de");
  expect(chooseLanguage(["en-GB", "de"])).toBe("en");
  expect(chooseLanguage(["del", "nl"])).toBe("en");
});
