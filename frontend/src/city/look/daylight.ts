export type Rgb = readonly [red: number, green: number, blue: number];

type Steps = readonly (readonly [altitude: number, Rgb])[];

/** What the light does to colours at some altitudes of the sun, from night to day. */
const LIGHT: Steps = [
  [-10, [0.36, 0.41, 0.56]],
  [-1, [0.68, 0.7, 0.82]],
  [3, [0.99, 0.91, 0.84]],
  [10, [1, 0.975, 0.94]],
  [25, [1, 1, 1]],
];

/** The factors for red, green and blue when the sun is at an altitude in degrees. */
export function lightColour(altitude: number): Rgb {
  return blend(LIGHT, altitude);
}

/** Between the colours that are given for some ascending altitudes. */
export function blend(steps: Steps, altitude: number): Rgb {
  let colour: Rgb = [0, 0, 0];
  let from = -Infinity;
  for (const [to, next] of steps) {
    const share = from === -Infinity ? 1 : Math.min(1, Math.max(0, (altitude - from) / (to - from)));
    const mix = (channel: 0 | 1 | 2) => colour[channel] + (next[channel] - colour[channel]) * share;
    colour = [mix(0), mix(1), mix(2)];
    from = to;
  }
  return colour;
}

/** From 0 at sunset to 1 once the sun is clear of the horizon. */
export function sunStrength(altitude: number): number {
  return Math.min(1, Math.max(0, altitude / 3));
}
