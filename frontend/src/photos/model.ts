import { axes, plus, type Camera, type Pair, type Vector } from "../drawing/camera";
import type { Face } from "../drawing/Sight";

/** A camera's place in the city's system, and its angles in degrees. */
export interface Stance {
  x: number;
  y: number;
  z: number;
  heading: number;
  pitch: number;
  roll: number;
}

export interface ControlPoint {
  column: number;
  row: number;
  x: number;
  y: number;
  z: number;
}

export interface Photo {
  id: string;
  version: number;
  project?: string | null;
  name: string;
  published: boolean;
  trees: boolean;
  shot: {
    width: number;
    height: number;
    focal: number;
    focalKnown: boolean;
    start?: Stance | null;
    headingKnown: boolean;
  };
  points: ControlPoint[];
  findFocal: boolean;
  orientation?: {
    stance: Stance;
    focal: number;
    residuals: Pair[];
    rms: number;
    uncertainty: number;
    quality: "sound" | "loose" | "underground" | "uncertain" | "indoors";
  } | null;
  textured?: { revision: number } | null;
}

export type Change = Partial<Pick<Photo, "name" | "project" | "published" | "trees" | "points" | "findFocal">>;

/** The faces around a place, and the ground's elevation there. */
export interface Street {
  x: number;
  y: number;
  z: number;
  faces: (Face & { type: "wall" | "roof" | "terrain" })[];
}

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
