import { expect, test } from "vitest";
import { say } from "../i18n/authored";
import { worstMoment } from "./lights";
import type { Day, Effect, HomeAnswer, Spell } from "./model";
import { clock, gardenSentence, sightSentence, sunSentence, without } from "./words";

const sun = (...spells: Spell[]) => ({ spells, minutes: spells.reduce((sum, [from, to]) => sum + to - from, 0) });
const plain = (text: string) => text.replaceAll("\u00a0", " ");

test("a sentence names the sun that is lost, gained or kept", () => {
  expect(plain(sunSentence(sun([540, 900]), sun([540, 620], [750, 900])))).toBe(
    "The window loses 2 h 10 min of sun, between 10:20 and 12:30. It keeps 3 h 50 min.",
  );
  expect(plain(sunSentence(sun([600, 660]), sun()))).toContain("loses all of its 1 h of sun, between 10:00 and 11:00");
  expect(plain(sunSentence(sun([480, 600]), sun([840, 960])))).toContain("loses 2 h of sun and gains 2 h at other");
  expect(plain(sunSentence(sun(), sun([600, 645])))).toContain("gains 45 min of sun");
  expect(plain(sunSentence(sun([600, 662]), sun([600, 660])))).toBe("The window keeps its 1 h of sun.");
  expect(plain(sunSentence(sun([540, 900]), sun([560, 800])))).toContain(
    "2 h of sun, the longest stretch between 13:20 and 15:00",
  );
  expect(sunSentence(sun(), sun())).toContain("No sun");
});

test("spells are taken from spells minute by minute", () => {
  const spellsOf = (bits: number) =>
    [...bits.toString(2).padStart(6, "0").matchAll(/1+/g)].map((run): Spell => [run.index, run.index + run[0].length]);
  for (let a = 0; a < 64; a++)
    for (let b = 0; b < 64; b++) expect(without(spellsOf(a), spellsOf(b))).toEqual(spellsOf(a & ~b));
});

test("what is seen is told in plain words", () => {
  const sentence = (seen: number | null) =>
    sightSentence({ id: "a", demolished: false, sun: [], garden: [], seen, distance: 40 });
  expect(sentence(0)).toContain("not see");
  expect(sentence(5)).toContain("a small part");
  expect(sentence(80)).toContain("most of the new building, which is 40 m away");
  expect(sentence(null)).toContain("no new building");
});

test("the midnight sun's times stay on the clock, and a text falls back to the other language", () => {
  expect([clock(-20), clock(1445)]).toEqual(["23:40", "0:05"]);
  expect(say({ en: "", de: "Halle" })).toBe("Halle");
});

const DAYS = (["winter", "spring"] as const).map((season, index): Day => ({
  season,
  date: index ? "2027-03-21" : "2027-12-21",
  from: 540,
  until: 960,
  today: sun([540, 960]),
}));

test("a home opens in the middle of its longest loss, on the day on which it loses most", () => {
  const moment = (...days: Spell[][]) =>
    worstMoment({ days: DAYS } as HomeAnswer, { sun: days.map((spells) => sun(...spells)) } as Effect);
  expect(moment([[560, 700]], [[540, 900]])).toEqual({ date: "2027-12-21", minutes: 830 });
  expect(moment([[540, 950]], [[600, 960]])).toEqual({ date: "2027-03-21", minutes: 570 });
  expect(moment([[540, 959]], [[540, 960]])).toBeUndefined();
});

test("a garden's loss is told before its gain", () => {
  expect(gardenSentence(DAYS, [60, 300], [50, 400])).toMatch(/^It loses most on 21 December: 10.min of today’s 1.h/);
  expect(gardenSentence(DAYS, [60, 300], [60, 330])).toMatch(/gains 30.min on 21 March/);
  expect(gardenSentence(DAYS, [60, 300], [59, 301])).toBe("It keeps its sun in every season.");
});
