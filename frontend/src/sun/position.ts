import { t } from "../i18n";

const RADIANS = Math.PI / 180;
const DAY = 86_400_000;
const J2000 = Date.UTC(2000, 0, 1, 12);

/** In degrees. */
export interface Place {
  longitude: number;
  latitude: number;
}

/** In degrees: the azimuth clockwise from true north, and the altitude of the sun's centre without refraction. */
export interface SunPosition {
  azimuth: number;
  altitude: number;
  /** How far it has come along its yearly path since the equinox in March. Without it, it is midsummer. */
  season?: number;
}

/** By the Astronomical Almanac's low-precision formulas, which are good to about 0.01° from 1950 to 2050. */
export function sunPosition(instant: number, { longitude, latitude }: Place): SunPosition {
  const days = (instant - J2000) / DAY;
  const anomaly = (357.528 + 0.9856003 * days) * RADIANS;
  const ecliptic = (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RADIANS;
  const obliquity = (23.439 - 0.0000004 * days) * RADIANS;
  const rightAscension = Math.atan2(Math.cos(obliquity) * Math.sin(ecliptic), Math.cos(ecliptic));
  const declination = Math.asin(Math.sin(obliquity) * Math.sin(ecliptic));
  const hourAngle = (280.46061837 + 360.98564736629 * days + longitude) * RADIANS - rightAscension;

  const meridian = Math.cos(declination) * Math.cos(hourAngle);
  const east = -Math.cos(declination) * Math.sin(hourAngle);
  const north = Math.cos(latitude * RADIANS) * Math.sin(declination) - Math.sin(latitude * RADIANS) * meridian;
  const up = Math.sin(latitude * RADIANS) * Math.sin(declination) + Math.cos(latitude * RADIANS) * meridian;
  return {
    azimuth: (Math.atan2(east, north) / RADIANS + 360) % 360,
    altitude: Math.atan2(up, Math.hypot(east, north)) / RADIANS,
    season: (((ecliptic / RADIANS) % 360) + 360) % 360,
  };
}

export function describeSun({ azimuth, altitude }: SunPosition): string {
  return altitude < 0
    ? t("viewer.sunDown")
    : t("viewer.sunHigh", {
        altitude: Math.round(altitude),
        value: t("viewer.compass", { point: Math.round(azimuth / 45) % 8 }),
      });
}
