import { language, t } from "../i18n";
import {
  TODAY,
  type Consultation,
  type Day,
  type Effect,
  type Period,
  type Phase,
  type Spell,
  type Sun,
  type Text,
} from "./model";

const LOCALE = language === "de" ? "de-DE" : "en-GB";

/** In minutes: the model is not exact enough to tell less. */
const NOTICEABLE = 3;

/** In the page's language, or else in the other. */
export function say(text: Text): string {
  return text[languageOf(text)];
}

export function languageOf(text: Text): keyof Text {
  return text[language] ? language : text.en ? "en" : "de";
}

export function nameOfVariant({ content }: Consultation, id: string | null | undefined): string {
  const variant = content.variants.find((choice) => choice.id === id);
  return variant ? say(variant.name) : id === TODAY ? t("Today") : "";
}

/** A day such as "2027-03-21", or an instant as the day that it is in a zone. */
export function longDate(date: string, timeZone = "UTC"): string {
  return new Date(date).toLocaleDateString(LOCALE, { dateStyle: "long", timeZone });
}

export function dayAndMonth(date: string): string {
  return new Date(date).toLocaleDateString(LOCALE, { day: "numeric", month: "long", timeZone: "UTC" });
}

export function commentStatus(phase: Phase, period: Period | null): string {
  if (!period) return "";
  if (phase === "coming") return t("Comments open on {date}", { date: longDate(period.from) });
  const date = longDate(period.until);
  return phase === "open" ? t("Comment until {date}", { date }) : t("Comments closed on {date}", { date });
}

export function voteStatus(phase: Phase, period: Period | null): string {
  if (!period) return "";
  if (phase === "coming") return t("The vote opens on {date}", { date: longDate(period.from) });
  const date = longDate(period.until);
  return phase === "open" ? t("Vote until {date}", { date }) : t("The vote ended on {date}", { date });
}

export function duration(total: number): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const parts = [hours ? t("{hours} h", { hours }) : "", minutes || !hours ? t("{minutes} min", { minutes }) : ""];
  return parts.filter(Boolean).join(" ").replaceAll(" ", "\u00a0");
}

export function clock(minutes: number): string {
  const inDay = ((minutes % 1440) + 1440) % 1440;
  return `${Math.floor(inDay / 60)}:${String(inDay % 60).padStart(2, "0")}`;
}

export function compass(bearing: number): string {
  const points = [
    t("North"),
    t("North-east"),
    t("East"),
    t("South-east"),
    t("South"),
    t("South-west"),
    t("West"),
    t("North-west"),
  ];
  return points[Math.round(bearing / 45) % 8] ?? "";
}

export function floorName(floor: number): string {
  return floor === 0 ? t("Ground floor") : t("Upper floor {floor}", { floor });
}

export function seasonName(season: Day["season"]): string {
  return { winter: t("Winter"), spring: t("Spring and autumn"), summer: t("Summer") }[season];
}

/** The parts of some spells that others do not cover. Both are in order. */
export function without(spells: readonly Spell[], others: readonly Spell[]): Spell[] {
  return spells.flatMap(([from, to]) => {
    const left: Spell[] = [];
    let start = from;
    for (const [a, b] of others) {
      if (a > start && start < to) left.push([start, Math.min(a, to)]);
      start = Math.max(start, b);
    }
    return start < to ? [...left, [start, to] as const] : left;
  });
}

function total(spells: readonly Spell[]): number {
  return spells.reduce((sum, [from, to]) => sum + to - from, 0);
}

export function sunSentence(before: Sun, after: Sun): string {
  const change = after.minutes - before.minutes;
  if (before.minutes === 0 && after.minutes === 0) return t("No sun reaches this window today, and that stays so.");
  const [lost, gained] = [total(without(before.spells, after.spells)), total(without(after.spells, before.spells))];
  if (Math.min(lost, gained) >= NOTICEABLE) {
    const values = { lost: duration(lost), gained: duration(gained), left: duration(after.minutes) };
    return t("The window loses {lost} of sun and gains {gained} at other times. It then has {left}.", values);
  }
  if (Math.abs(change) < NOTICEABLE) return t("The window keeps its {time} of sun.", { time: duration(after.minutes) });
  const changed = change < 0 ? without(before.spells, after.spells) : without(after.spells, before.spells);
  const [from, until] = changed.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  const times = { from: clock(from), until: clock(until) };
  const whole = until - from > Math.abs(change) - NOTICEABLE;
  const values = {
    time: duration(Math.abs(change)),
    when: whole ? t("between {from} and {until}", times) : t("the longest stretch between {from} and {until}", times),
    left: duration(after.minutes),
  };
  if (change > 0) return t("The window gains {time} of sun, {when}. It then has {left}.", values);
  return after.minutes === 0
    ? t("The window loses all of its {time} of sun, {when}.", values)
    : t("The window loses {time} of sun, {when}. It keeps {left}.", values);
}

export function sightSentence({ seen, distance }: Effect): string {
  if (seen === null) return t("This variant has no new building.");
  if (seen === 0) return t("You would not see the new building from this window.");
  if (seen < 15) return t("You would see a small part of the new building, which is {distance} m away.", { distance });
  return seen < 60
    ? t("You would see a part of the new building, which is {distance} m away.", { distance })
    : t("You would see most of the new building, which is {distance} m away.", { distance });
}
