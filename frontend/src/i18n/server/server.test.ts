import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GERMAN } from "..";
import declared from "../../plan/analyses/german";
import { fixedParts, Phrasebook, type Table } from "./Phrasebook";
import rules from "./tables/rules";

const TABLES = import.meta.glob<Table>("./tables/*.ts", { eager: true, import: "default" });
const ENTRIES = Object.values(TABLES).flatMap((table) => Object.entries(table));
const book = new Phrasebook(Object.fromEntries(ENTRIES), rules, GERMAN);

/** The backend's string literals, joined where a line break has cut them. */
function backendTexts(): string {
  const files = readdirSync("../backend")
    .map((module) => `../backend/${module}/src/main`)
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`))
    .filter((file) => /\.java$|rules[^/]*\.json$/.test(file));
  const literals = files.flatMap(
    (file) =>
      readFileSync(file, "utf8")
        .replace(/"\s*\+\s*"/g, "")
        .match(/"(?:[^"\\\n]|\\.)*"/g) ?? [],
  );
  return [...new Set(literals)].join("\n").replaceAll("%%", "%");
}

test("the server still writes the fixed words of every entry", () => {
  const texts = backendTexts();
  // The server lowers the case of some labels, and the page raises that of choices.
  const isWritten = (part: string) =>
    [part, part.charAt(0).toUpperCase() + part.slice(1), part.toLowerCase().replace(" ", "-")].some((form) =>
      texts.includes(form),
    );
  const trimmed = (part: string) => part.replace(/^[^a-z\d]+|[^a-z\d]+$/gi, "");
  const english = [...ENTRIES.map(([key]) => key), ...Object.keys(declared)];
  expect(english.length).toBeGreaterThan(400);
  expect(english.filter((key) => !fixedParts(key).map(trimmed).every(isWritten))).toEqual([]);
});

test("a translation has the placeholders of its original", () => {
  const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();
  for (const [english, german] of ENTRIES) expect(placeholders(german), english).toEqual(placeholders(english));
});

test.each([
  ["1,204.5 m²", "1.204,5 m²"],
  ["-0.5 to 0.25", "-0,5 bis 0,25"],
  ["Hours of sun, 1 March to 21 December 2026", "Sonnenstunden, 1. März bis 21. Dezember 2026"],
  ["Hours of sun with the variant: 4.5 h on average.", "Sonnenstunden mit der Variante: im Mittel 4,5 h."],
  ["Of the area today: Visible 12.5 %; Hidden 87.5 %.", "Anteile am Gebiet heute: Sichtbar 12,5 %; Verdeckt 87,5 %."],
  [
    "The variant pushes 1,200 window positions in 1 building below the rule.",
    "Die Variante lässt 1.200 Fensterpositionen in 1 Gebäude unter die Regel fallen.",
  ],
  ["Screening: TNO, light (2 h)", "Vorprüfung: TNO, leicht (2 h)"],
  [
    "Edited by hand. Nobody knows 1.5 of this. Trees are left out.",
    "Von Hand bearbeitet. Nobody knows 1.5 of this. Bäume bleiben unberücksichtigt.",
  ],
  ["a.las: it names no coordinate system.", "a.las: Die Datei nennt kein Koordinatensystem."],
])("%s", (english, german) => expect(book.text(english)).toBe(german));

test.each(["Today", "1,204.5", "21 March", "St. Peter", "{n} $& [a|b]", "constructor"])("the name %s stays", (name) => {
  expect(book.text(`The middle of '${name}' is blocked by ${name}.`)).toBe(
    `Die Mitte von „${name}“ ist durch ${name} verdeckt.`,
  );
  expect(book.text(`Screening: ${name}`)).toBe(`Vorprüfung: ${name}`);
});

test("long unknown text comes back whole", () => {
  for (const piece of ["a: ", "1,000", "a. ", "x 1 % ", "to: "]) {
    for (const text of [`${piece.repeat(20_000)}.`, `${piece.repeat(80)}?.`]) expect(book.text(text)).toBe(text);
  }
});
