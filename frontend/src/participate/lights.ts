import { t } from "../i18n";
import { toInstant, usableZone, type WallTime } from "../sun/clock";
import { sunPosition, type SunPosition } from "../sun/position";
import type { Consultation, Effect, HomeAnswer } from "./model";
import { clock, dayAndMonth, NOTICEABLE, total, without } from "./words";

/** Noon on the equinox, whose shadows flatter a plan no more than they wrong it. */
export const FIRST_LIGHT = "spring-12";

/** That of {@link worstMoment}. */
export const HOME_LIGHT = "home";

/** The middle of the longest stretch of lost sun, on the day on which a window loses most. */
export function worstMoment({ days }: HomeAnswer, effect: Effect | undefined): WallTime | undefined {
  const [worst] = days
    .map(({ date, today }, index) => ({ date, lost: without(today.spells, (effect?.sun[index] ?? today).spells) }))
    .sort((a, b) => total(b.lost) - total(a.lost));
  if (!worst || total(worst.lost) < NOTICEABLE) return undefined;
  const [from, to] = worst.lost.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
  return { date: worst.date, minutes: Math.floor((from + to) / 2) };
}

/** The moments at which the 3D view can be lit. */
export function lights(
  { outline: { site }, timeZone }: Consultation,
  worst?: WallTime,
): { id: string; label: string; sun: SunPosition }[] {
  const north = site.latitude >= 0;
  const sunAt = (time: WallTime) => sunPosition(toInstant(time, usableZone(timeZone)), site);
  const seasons = [
    ["winter", t("participate.winter"), north ? "12-21" : "06-21", [10, 12, 14]],
    ["spring", t("participate.spring"), north ? "03-21" : "09-21", [9, 12, 16]],
    ["summer", t("participate.summer"), north ? "06-21" : "12-21", [9, 13, 16, 19]],
    ["autumn", t("participate.autumn"), north ? "09-23" : "03-21", [10, 13, 17]],
  ] as const;
  const usual = seasons.flatMap(([id, name, day, hours]) =>
    hours.map((hour) => ({
      id: `${id}-${hour}`,
      label: `${name}, ${clock(60 * hour)}`,
      sun: sunAt({ date: `${new Date().getFullYear()}-${day}`, minutes: 60 * hour }),
    })),
  );
  if (!worst) return usual;
  const label = t("participate.greatestLoss", { day: dayAndMonth(worst.date), time: clock(worst.minutes) });
  return [{ id: HOME_LIGHT, label, sun: sunAt(worst) }, ...usual];
}
