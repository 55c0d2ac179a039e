import type { Api, Narrowed } from "../api/types";
import { axes, plus, type Camera, type Pair, type Vector } from "../drawing/camera";

/** A camera's place in the city's system, and its angles in degrees. */
export type Stance = Api["PhotoMetadataStance"];
export type ControlPoint = Api["ControlPoint"];

export type Photo = Narrowed<
  Api["StreetPhoto"],
  { orientation: Narrowed<Api["StreetPhotoOrientation"], { residuals: Pair[] }> | null }
>;

export type Change = Partial<Pick<Photo, "caption" | "project" | "published" | "trees" | "points" | "findFocal">>;

/** The faces around a place, and the ground's elevation there. */
export type Street = Narrowed<
  Api["Street"],
  { faces: Narrowed<Api["StreetFace"], { type: "wall" | "roof" | "terrain" }>[] }
>;

/** The half of a control point that has been clicked so far. */
export interface Half {
  pixel?: Pair;
  place?: Vector;
}

/** In metres above the ground. */
export const EYE = 1.6;

export function cameraAt(
  { x, y, z, heading, pitch, roll }: Stance,
  focal: number,
  width: number,
  height: number,
): Camera {
  const { right, down, forward } = axes(heading, pitch);
  const [cos, sin] = [Math.cos((roll * Math.PI) / 180), Math.sin((roll * Math.PI) / 180)];
  const mixed = (a: Vector, share: number, b: Vector) => plus(plus([0, 0, 0], cos, a), share, b);
  return {
    position: [x, y, z],
    right: mixed(right, sin, down),
    down: mixed(down, -sin, right),
    forward,
    focal,
    width,
    height,
  };
}

/** Whether it has a pose that can be trusted. */
export const isOriented = ({ orientation }: Photo) => orientation?.quality === "sound";
