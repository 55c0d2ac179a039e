import { t } from "../i18n";
import { toInstant, usableZone } from "../sun/clock";
import { sunPosition, type SunPosition } from "../sun/position";
import type { Consultation } from "./model";
import { clock } from "./words";

/** Of {@link lights}: a summer afternoon. */
export const FIRST_LIGHT = 2;

/** The moments at which the 3D view can be lit. */
export function lights({ outline: { site }, timeZone }: Consultation): { label: string; sun: SunPosition }[] {
  const north = site.latitude >= 0;
  const seasons = [
    [t("participate.summer"), north ? "06" : "12", [9, 13, 16, 19]],
    [t("participate.spring"), north ? "03" : "09", [9, 12, 16]],
    [t("participate.winter"), north ? "12" : "06", [10, 12, 14]],
  ] as const;
  return seasons.flatMap(([name, month, hours]) =>
    hours.map((hour) => {
      const time = { date: `${new Date().getFullYear()}-${month}-21`, minutes: 60 * hour };
      return {
        label: `${name}, ${clock(time.minutes)}`,
        sun: sunPosition(toInstant(time, usableZone(timeZone)), site),
      };
    }),
  );
}
