import { locale, t } from "../i18n";
import { say } from "../i18n/authored";
import {
  TODAY,
  type Consultation,
  type Day,
  type Effect,
  type Group,
  type Period,
  type Phase,
  type Spell,
  type Sun,
} from "./model";

/** In minutes: the model is not exact enough to tell less. */
export const NOTICEABLE = 3;

export function nameOfVariant({ content }: Consultation, id: string | null | undefined): string {
  const variant = content.variants.find((choice) => choice.id === id);
  return variant ? say(variant.name) : id === TODAY ? t("common.today") : "";
}

/** A day such as "2027-03-21", or an instant as the day that it is in a zone. */
export function longDate(date: string, timeZone = "UTC"): string {
  return new Date(date).toLocaleDateString(locale, { dateStyle: "long", timeZone });
}

export function dayAndMonth(date: string): string {
  return new Date(date).toLocaleDateString(locale, { day: "numeric", month: "long", timeZone: "UTC" });
}

export function commentStatus(phase: Phase, period?: Period | null): string {
  if (!period) return "";
  if (phase === "coming") return t("participate.commentsOpen", { date: longDate(period.from) });
  const date = longDate(period.until);
  return phase === "open" ? t("participate.commentUntil", { date }) : t("participate.commentsClosed", { date });
}

export function voteStatus(phase: Phase, period?: Period | null): string {
  if (!period) return "";
  if (phase === "coming") return t("participate.voteOpens", { date: longDate(period.from) });
  const date = longDate(period.until);
  return phase === "open" ? t("participate.voteUntil", { date }) : t("participate.voteEnded", { date });
}

export function statementStatus(phase: Phase, period?: Period | null): string {
  if (!period) return "";
  if (phase === "coming") return t("procedure.statementsFrom", { date: longDate(period.from) });
  const date = longDate(period.until);
  return phase === "open" ? t("procedure.statementsUntil", { date }) : t("procedure.statementsEnded", { date });
}

/** An instant on the city's clock. */
export function dateAndTime(instant: string, timeZone: string): string {
  return new Date(instant).toLocaleString(locale, { dateStyle: "long", timeStyle: "short", timeZone });
}

export function decisionNames(): Record<Group["decision"], string> {
  return {
    open: t("procedure.undecided"),
    followed: t("procedure.followed"),
    partly: t("procedure.partly"),
    noted: t("procedure.noted"),
    "not-followed": t("procedure.notFollowed"),
  };
}

export function duration(total: number): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const parts = [
    hours ? t("participate.h", { hours }) : "",
    minutes || !hours ? t("participate.min", { minutes }) : "",
  ];
  return parts.filter(Boolean).join(" ").replaceAll(" ", "\u00a0");
}

export function clock(minutes: number): string {
  const inDay = ((minutes % 1440) + 1440) % 1440;
  return `${Math.floor(inDay / 60)}:${String(inDay % 60).padStart(2, "0")}`;
}

export function compass(bearing: number): string {
  const points = [
    t("participate.north"),
    t("participate.northEast"),
    t("participate.east"),
    t("participate.southEast"),
    t("participate.south"),
    t("participate.southWest"),
    t("participate.west"),
    t("participate.northWest"),
  ];
  return points[Math.round(bearing / 45) % 8] ?? "";
}

export function floorName(floor: number): string {
  return floor === 0 ? t("participate.groundFloor") : t("participate.upperFloor", { floor });
}

export function seasonName(season: Day["season"]): string {
  return {
    winter: t("participate.winter"),
    spring: t("participate.spring"),
    summer: t("participate.summer"),
    autumn: t("participate.autumn"),
  }[season];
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

export function total(spells: readonly Spell[]): number {
  return spells.reduce((sum, [from, to]) => sum + to - from, 0);
}

export function sunSentence(before: Sun, after: Sun): string {
  const change = after.minutes - before.minutes;
  if (before.minutes === 0 && after.minutes === 0) return t("participate.noSunReaches");
  const [lost, gained] = [total(without(before.spells, after.spells)), total(without(after.spells, before.spells))];
  if (Math.min(lost, gained) >= NOTICEABLE) {
    const values = { lost: duration(lost), gained: duration(gained), left: duration(after.minutes) };
    return t("participate.windowLosesSun", values);
  }
  if (Math.abs(change) < NOTICEABLE) return t("participate.windowKeepsSun", { time: duration(after.minutes) });
  const changed = change < 0 ? without(before.spells, after.spells) : without(after.spells, before.spells);
  const [from, until] = changed.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  const times = { from: clock(from), until: clock(until) };
  const whole = until - from > Math.abs(change) - NOTICEABLE;
  const values = {
    time: duration(Math.abs(change)),
    when: whole ? t("participate.between", times) : t("participate.longestStretchBetween", times),
    left: duration(after.minutes),
  };
  if (change > 0) return t("participate.windowGainsSun", values);
  return after.minutes === 0 ? t("participate.windowLosesAll", values) : t("participate.windowLosesSunKeeps", values);
}

/** About the day on which it loses most, or else gains most. The minutes are for each of the days. */
export function gardenSentence(days: readonly Day[], before: readonly number[], after: readonly number[]): string {
  const changes = days
    .map(({ date }, index) => ({ date, was: before[index] ?? 0, change: (after[index] ?? 0) - (before[index] ?? 0) }))
    .sort((a, b) => a.change - b.change);
  const most = [changes[0], changes.at(-1)].find((each) => each && Math.abs(each.change) >= NOTICEABLE);
  if (!most) return t("participate.gardenKeepsSun");
  const values = { day: dayAndMonth(most.date), time: duration(Math.abs(most.change)), before: duration(most.was) };
  return most.change < 0 ? t("participate.gardenLosesSun", values) : t("participate.gardenGainsSun", values);
}

export function sightSentence({ seen, distance }: Effect): string {
  if (seen === null) return t("participate.variantNoNew");
  if (seen === 0) return t("participate.youWouldNot");
  if (seen < 15) return t("participate.youWouldSee", { distance });
  return seen < 60 ? t("participate.youWouldSeePart", { distance }) : t("participate.youWouldSeeMost", { distance });
}
