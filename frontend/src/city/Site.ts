import { Cartesian3, Math as Angles, Matrix4, Rectangle, Transforms } from "@cesium/engine";
import { centreOf, type DatasetBounds } from "../api/datasets";

const METRES_PER_DEGREE = 111_320;
const STEEPEST_LAND = 0.15;

/** Where a dataset lies on the globe. */
export class Site {
  readonly centre: Cartesian3;
  /** What takes the dataset's own heights to the ellipsoid's. */
  readonly datumHeight: number;
  /** In metres from the centre to the buildings furthest east and north. */
  readonly halfWidth: number;
  readonly halfDepth: number;
  private readonly frame: Matrix4;
  private readonly metresPerDegreeEast: number;

  constructor(readonly bounds: DatasetBounds) {
    const { longitude, latitude } = centreOf(bounds);
    this.datumHeight = bounds.datumHeight;
    this.metresPerDegreeEast = METRES_PER_DEGREE * Math.cos(Angles.toRadians(latitude));
    this.halfWidth = (longitude - bounds.west) * this.metresPerDegreeEast;
    this.halfDepth = ((bounds.north - bounds.south) / 2) * METRES_PER_DEGREE;
    // Land rises gently, so a greater range of heights is a tower's, which must not draw the camera into the sky.
    const rise = Math.min((bounds.maxHeight - bounds.minHeight) / 3, STEEPEST_LAND * this.radius);
    this.centre = this.position(longitude, latitude, bounds.minHeight + rise);
    this.frame = Transforms.eastNorthUpToFixedFrame(this.centre);
  }

  get radius(): number {
    return Math.max(30, Math.hypot(this.halfWidth, this.halfDepth));
  }

  /** From degrees and a height in the dataset's own system. */
  position(longitude: number, latitude: number, elevation: number): Cartesian3 {
    return Cartesian3.fromDegrees(longitude, latitude, elevation + this.datumHeight);
  }

  direction(east: number, north: number, up: number): Cartesian3 {
    return Matrix4.multiplyByPointAsVector(this.frame, new Cartesian3(east, north, up), new Cartesian3());
  }

  /** The buildings' area, with a margin in metres. */
  rectangle(margin: number): Rectangle {
    const { west, south, east, north } = this.bounds;
    const [across, along] = [margin / this.metresPerDegreeEast, margin / METRES_PER_DEGREE];
    const wrap = (degrees: number) => ((degrees + 540) % 360) - 180;
    return Rectangle.fromDegrees(wrap(west - across), south - along, wrap(east + across), north + along);
  }
}
