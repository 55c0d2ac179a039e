/** In degrees along the picture's longer side. Any wider, a picture is too distorted to judge a building by. */
const FIELD = { usual: 75, widest: 110 };

const LEAST_PITCH = 5;

/** How much room is left around the subject. */
const MARGIN = 1.15;

/** In metres from an eye. */
export interface Subject {
  /** To its middle, on the level. */
  distance: number;
  /** Of a circle around its plan. */
  radius: number;
  base: number;
  top: number;
}

const degrees = (radians: number) => (180 * radians) / Math.PI;

/** The pitch and the field of view, in degrees, that show a subject whole in a picture of some width per height. */
export function frameWhole({ distance, radius, base, top }: Subject, aspect: number): { pitch: number; field: number } {
  // Its nearest wall looms highest.
  const near = Math.max(distance - radius, distance / 3, 1);
  const [low, high] = [Math.atan2(base, near), Math.atan2(top, near)];
  const pitch = Math.max((low + high) / 2, (LEAST_PITCH * Math.PI) / 180);
  const upright = Math.tan(Math.max(high - pitch, pitch - low)) * Math.max(1, aspect);
  const across = Math.tan(Math.asin(Math.min(0.9, radius / distance))) * Math.max(1, 1 / aspect);
  const field = degrees(2 * Math.atan(MARGIN * Math.max(upright, across)));
  return { pitch: degrees(pitch), field: Math.min(FIELD.widest, Math.max(FIELD.usual, field)) };
}
