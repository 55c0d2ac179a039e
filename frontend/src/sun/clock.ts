const MINUTE = 60_000;
const DAY = 86_400_000;

/** What the clocks in the city show. The browser's own time zone never counts. */
export interface WallTime {
  /** Such as "2026-06-21". */
  date: string;
  /** Since midnight. */
  minutes: number;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Such as "+02:00". */
export function offsetLabel(instant: number, timeZone: string): string {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  return /[+-]\d\d:\d\d/.exec(format.format(instant))?.[0] ?? "+00:00";
}

function offset(instant: number, timeZone: string): number {
  return -Date.parse(`1970-01-01T00:00${offsetLabel(instant, timeZone)}`);
}

/** The zone if this browser knows it, else UTC. */
export function usableZone(timeZone: string | null | undefined): string {
  try {
    offsetLabel(0, timeZone ?? "UTC");
    return timeZone ?? "UTC";
  } catch {
    return "UTC";
  }
}

/** An hour that the clocks repeat is taken the first time; one that they skip counts as the hour after. */
export function toInstant(time: WallTime, timeZone: string): number {
  const wall = Date.parse(time.date) + time.minutes * MINUTE;
  const before = wall - offset(wall - DAY, timeZone);
  const after = wall - offset(wall + DAY, timeZone);
  return [before, after].find((instant) => instant + offset(instant, timeZone) === wall) ?? before;
}

export function toWallTime(instant: number, timeZone: string): WallTime {
  const wall = new Date(instant + offset(instant, timeZone));
  return { date: wall.toISOString().slice(0, 10), minutes: 60 * wall.getUTCHours() + wall.getUTCMinutes() };
}

/** Such as "09:05". */
export function formatMinutes(minutes: number): string {
  return new Date(minutes * MINUTE).toISOString().slice(11, 16);
}

export function formatWallTime({ date, minutes }: WallTime): string {
  return `${date}T${formatMinutes(minutes)}`;
}

/** Reads what {@link formatWallTime} writes, if that day and time exist in the calendar. */
export function parseWallTime(text: string): WallTime | undefined {
  const instant = /^[12]\d{3}-\d\d-\d\dT\d\d:\d\d$/.test(text) ? Date.parse(`${text}Z`) : NaN;
  if (Number.isNaN(instant)) return undefined;
  const time = toWallTime(instant, "UTC");
  return formatWallTime(time) === text ? time : undefined;
}

/** A midsummer afternoon of this year: the sun is up anywhere on Earth, and its shadows show the roofs' forms. */
export function openingTime(latitude: number): WallTime {
  return { date: `${new Date().getFullYear()}-${latitude < 0 ? "12" : "06"}-21`, minutes: 16 * 60 };
}
