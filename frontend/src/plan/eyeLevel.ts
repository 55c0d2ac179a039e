import type { Viewpoint } from "./model";

/** Where a person stands and looks. */
export type Stance = Omit<Viewpoint, "name">;

/** In metres. */
export const EYE_HEIGHT = 1.6;

/** In degrees along the picture's longer side, which is 36 mm for a focal length in millimetres. */
export function fieldOfView(lens: number): number {
  return (2 * Math.atan(18 / lens) * 180) / Math.PI;
}

/** After the picture was dragged right and down, by shares of its longer side. */
export function turned(stance: Stance, right: number, down: number): Stance {
  const field = fieldOfView(stance.lens);
  return {
    ...stance,
    heading: (((stance.heading - right * field) % 360) + 360) % 360,
    pitch: Math.max(-80, Math.min(80, stance.pitch + down * field)),
  };
}
