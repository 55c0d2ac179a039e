import {
  Cartesian3,
  ClippingPlane,
  ClippingPlaneCollection,
  Matrix4,
  Transforms,
  type Cesium3DTileset,
} from "@cesium/engine";
import type { Site } from "./Site";

/** A box in degrees, in which all above an elevation is cut away. */
export interface Cut {
  west: number;
  south: number;
  east: number;
  north: number;
  /** In the dataset's own height system. */
  elevation: number;
}

/** In metres, around the box. */
const MARGIN = 0.3;

/** Cesium clips what lies behind all planes at once, so these five face away from the space that they open. */
export function clippingPlanes(cut: Cut, site: Site, tileset: Cesium3DTileset): ClippingPlaneCollection {
  const corner = site.position(cut.west, cut.south, cut.elevation);
  const width = Cartesian3.distance(corner, site.position(cut.east, cut.south, cut.elevation));
  const depth = Cartesian3.distance(corner, site.position(cut.west, cut.north, cut.elevation));
  const { clippingPlanesOriginMatrix } = tileset as unknown as { clippingPlanesOriginMatrix: Matrix4 };
  const fromWorld = Matrix4.inverse(clippingPlanesOriginMatrix, new Matrix4());
  const plane = (x: number, y: number, z: number, distance: number) =>
    new ClippingPlane(new Cartesian3(x, y, z), distance);
  return new ClippingPlaneCollection({
    planes: [
      plane(0, 0, -1, 0),
      plane(-1, 0, 0, -MARGIN),
      plane(1, 0, 0, -width - MARGIN),
      plane(0, -1, 0, -MARGIN),
      plane(0, 1, 0, -depth - MARGIN),
    ],
    modelMatrix: Matrix4.multiply(fromWorld, Transforms.eastNorthUpToFixedFrame(corner), new Matrix4()),
  });
}
