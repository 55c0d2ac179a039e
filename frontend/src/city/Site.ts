import { Cartesian3, Cartesian4, Math as Angles, Matrix4, Rectangle, Transforms } from "@cesium/engine";
import { centreOf, type DatasetBounds } from "../api/datasets";

const METRES_PER_DEGREE = 111_320;
const STEEPEST_LAND = 0.15;

/** In degrees. */
export type Box = Pick<DatasetBounds, "west" | "south" | "east" | "north">;

/** How far the terrain and the ground cover go, how far the map around them, and how far a wider terrain. */
export interface Land {
  known: Box;
  mapped: Box;
  wider?: Box;
}

const wrap = (degrees: number) => ((degrees + 540) % 360) - 180;

/** Where a dataset lies on the globe. */
export class Site {
  readonly centre: Cartesian3;
  /** What takes the dataset's own heights to the ellipsoid's. */
  readonly datumHeight: number;
  /** In metres from the centre to the buildings furthest east and north. */
  readonly halfWidth: number;
  readonly halfDepth: number;
  /** In metres from the lowest ground up to the centre. */
  readonly rise: number;
  private readonly frame: Matrix4;
  private readonly metresPerDegreeEast: number;

  constructor(readonly bounds: DatasetBounds) {
    const { longitude, latitude } = centreOf(bounds);
    this.datumHeight = bounds.datumHeight;
    this.metresPerDegreeEast = METRES_PER_DEGREE * Math.cos(Angles.toRadians(latitude));
    this.halfWidth = (longitude - bounds.west) * this.metresPerDegreeEast;
    this.halfDepth = ((bounds.north - bounds.south) / 2) * METRES_PER_DEGREE;
    // Land rises gently, so a greater range of heights is a tower's, which must not draw the camera into the sky.
    this.rise = Math.min((bounds.maxHeight - bounds.minHeight) / 3, STEEPEST_LAND * this.radius);
    this.centre = this.position(longitude, latitude, bounds.minHeight + this.rise);
    this.frame = Transforms.eastNorthUpToFixedFrame(this.centre);
  }

  get radius(): number {
    return Math.max(30, Math.hypot(this.halfWidth, this.halfDepth));
  }

  /** In metres: how far the camera may draw back. */
  get farthestView(): number {
    return Math.max(3000, 8 * this.radius);
  }

  /** From degrees and a height in the dataset's own system. */
  position(longitude: number, latitude: number, elevation: number): Cartesian3 {
    return Cartesian3.fromDegrees(longitude, latitude, elevation + this.datumHeight);
  }

  direction(east: number, north: number, up: number): Cartesian3 {
    return Matrix4.multiplyByPointAsVector(this.frame, new Cartesian3(east, north, up), new Cartesian3());
  }

  /** A place on the globe in metres east, north and up from the centre. */
  local(position: Cartesian3): Cartesian3 {
    return Matrix4.multiplyByPoint(
      Matrix4.inverseTransformation(this.frame, new Matrix4()),
      position,
      new Cartesian3(),
    );
  }

  /** From degrees to metres east and north of the centre. */
  offset(longitude: number, latitude: number): [east: number, north: number] {
    const centre = centreOf(this.bounds);
    return [
      wrap(longitude - centre.longitude) * this.metresPerDegreeEast,
      (latitude - centre.latitude) * METRES_PER_DEGREE,
    ];
  }

  /** West, south, east and north in metres from the centre: of a box, grown where needed to hold a rectangle. */
  sidesAround(box: Box, inner: Rectangle): Cartesian4 {
    const [west, south] = this.offset(box.west, box.south);
    const [east, north] = this.offset(box.east, box.north);
    const [left, bottom] = this.offset(Angles.toDegrees(inner.west), Angles.toDegrees(inner.south));
    const [right, top] = this.offset(Angles.toDegrees(inner.east), Angles.toDegrees(inner.north));
    return new Cartesian4(Math.min(west, left), Math.min(south, bottom), Math.max(east, right), Math.max(north, top));
  }

  /** What holds such sides. On the globe, their lines bend away from the site's axes. */
  rectangleAround({ x, y, z, w }: Cartesian4): Rectangle {
    const margin = 0.01 * Math.hypot(z - x, w - y);
    return this.rectangleAt(x - margin, y - margin, z + margin, w + margin);
  }

  /** The buildings' area, with a margin in metres. */
  rectangle(margin: number): Rectangle {
    const [across, along] = [this.halfWidth + margin, this.halfDepth + margin];
    return this.rectangleAt(-across, -along, across, along);
  }

  /** From metres east and north of the centre. */
  rectangleAt(west: number, south: number, east: number, north: number): Rectangle {
    const centre = centreOf(this.bounds);
    const longitude = (metres: number) => wrap(centre.longitude + metres / this.metresPerDegreeEast);
    const latitude = (metres: number) => centre.latitude + metres / METRES_PER_DEGREE;
    return Rectangle.fromDegrees(longitude(west), latitude(south), longitude(east), latitude(north));
  }
}
