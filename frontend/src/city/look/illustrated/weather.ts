import { blend, sunStrength, type Rgb } from "../daylight";

/** The colours of the light and of the sky. */
export interface Weather {
  /** What the sun adds to a surface that faces it. */
  sunlight: Rgb;
  skylight: Rgb;
  zenith: Rgb;
  horizon: Rgb;
  /** The horizon toward the sun. */
  glow: Rgb;
  /** From 0 by day to 1 when all lamps are lit. */
  night: number;
}

// prettier-ignore
const BY_ALTITUDE = {
  sunlight: [[0, [0.62, 0.3, 0.1]], [6, [0.66, 0.46, 0.24]], [16, [0.52, 0.44, 0.3]], [35, [0.45, 0.41, 0.31]]],
  skylight: [[-12, [0.24, 0.28, 0.42]], [-4, [0.43, 0.47, 0.64]], [1, [0.62, 0.6, 0.7]], [10, [0.69, 0.7, 0.78]], [30, [0.71, 0.75, 0.83]]],
  zenith: [[-12, [0.03, 0.05, 0.13]], [-4, [0.13, 0.2, 0.42]], [1, [0.3, 0.42, 0.66]], [10, [0.33, 0.54, 0.82]], [30, [0.3, 0.55, 0.88]]],
  horizon: [[-12, [0.12, 0.14, 0.24]], [-4, [0.36, 0.4, 0.58]], [1, [0.76, 0.66, 0.7]], [10, [0.83, 0.84, 0.87]], [30, [0.8, 0.87, 0.94]]],
  glow: [[-12, [0.14, 0.17, 0.29]], [-4, [0.92, 0.56, 0.4]], [1, [1, 0.72, 0.42]], [10, [1, 0.91, 0.76]], [30, [0.92, 0.94, 0.95]]],
} as const;

function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}

/** When the sun is at an altitude in degrees. */
export function weatherAt(altitude: number): Weather {
  const [red, green, blue] = blend(BY_ALTITUDE.sunlight, altitude);
  const strength = sunStrength(altitude);
  return {
    sunlight: [strength * red, strength * green, strength * blue],
    skylight: blend(BY_ALTITUDE.skylight, altitude),
    zenith: blend(BY_ALTITUDE.zenith, altitude),
    horizon: blend(BY_ALTITUDE.horizon, altitude),
    glow: blend(BY_ALTITUDE.glow, altitude),
    night: ramp(altitude, 3, -4),
  };
}

/** In degrees from the equator: nearer to it, trees keep their leaves. */
const TROPICS = 28;

/**
 * The share of their leaves that trees have, and how far those have turned.
 *
 * @param season in degrees of the sun's path since the equinox in March
 */
export function leavesAt(season: number, latitude: number): [share: number, turned: number] {
  if (Math.abs(latitude) < TROPICS) return [1, 0];
  const sinceSpring = (season + (latitude < 0 ? 180 : 0)) % 360;
  return [ramp(sinceSpring, 10, 35) * ramp(sinceSpring, 235, 210), ramp(sinceSpring, 180, 215)];
}
