import type { Cartesian3, Color, CustomShader, Material, Rectangle } from "@cesium/engine";
import type { SunPosition } from "../../sun/position";

/** Which pictures lie on the terrain. */
export interface Pictures {
  cover: boolean;
  photo: boolean;
  baseMap: boolean;
}

/** One way to draw the city. */
export interface Shading {
  readonly buildings: CustomShader;
  readonly trees: CustomShader;
  readonly structures: CustomShader;
  readonly ground: Material;
  /** Of the ground where no picture lies on it. */
  readonly groundColour: Color;
  readonly background: Color;
  /** How far pictures on the terrain show. */
  readonly pictured: Rectangle;
  /** How much of the globe is drawn: more than that where there is a wider terrain. */
  readonly extent: Rectangle;
  setPictures: (pictures: Pictures) => void;
  /** `toward` points at the sun, in the site's axes. */
  setSun: (sun: SunPosition, toward: Cartesian3) => void;
}

/** Of the terrain, and of the map on it. Neither changes in colour by this, but the ground's shader can tell them from a photograph. */
export const OPACITY = { bare: 0.001, map: 0.5 };
