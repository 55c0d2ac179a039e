import {
  BoundingSphere,
  Cartesian3,
  Color,
  ComponentDatatype,
  Geometry,
  GeometryAttribute,
  GeometryInstance,
  PerInstanceColorAppearance,
  Primitive,
  ShadowMode,
  type GeometryAttributes,
} from "@cesium/engine";
import type { Lattice } from "../Lattice";
import type { Place, Point } from "../model";

export function onGlobe(lattice: Lattice, place: Place): Cartesian3 {
  return Cartesian3.fromDegrees(...lattice.toGlobe(place));
}

/** Of unit length, on the side from which the corners run anticlockwise. */
export function normalOf(a: Point, b: Point, c: Point): Point {
  const [u, v] = [b, c].map((p) => new Cartesian3(p[0] - a[0], p[1] - a[1], p[2] - a[2])) as [Cartesian3, Cartesian3];
  const { x, y, z } = Cartesian3.cross(u, v, u);
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** Gathers coloured triangles into one primitive. Light is painted in, so that a result's colours stay the legend's. */
export class Mesh {
  private readonly positions: number[] = [];
  private readonly colours: number[] = [];
  private readonly parsed = new Map<string, number[]>();

  /** The globe's directions of the dataset's x, y and z. */
  private readonly axes: Cartesian3[];

  constructor(
    private readonly lattice: Lattice,
    private readonly opacity = 1,
  ) {
    const [x, y] = lattice.centre;
    const steps: Place[] = [
      [x + 1, y],
      [x, y + 1],
      [x, y, 1],
    ];
    this.axes = steps.map((step) =>
      Cartesian3.subtract(onGlobe(lattice, step), onGlobe(lattice, [x, y]), new Cartesian3()),
    );
  }

  /** With `shaded`, it is darker the further it faces from a light in the south-west. */
  triangle(a: Point, b: Point, c: Point, colour: string, shaded: boolean): void {
    const [nx, ny, nz] = normalOf(a, b, c);
    const light = shaded ? 0.78 - 0.09 * nx - 0.14 * ny + 0.22 * Math.abs(nz) : 1;
    for (const corner of [a, b, c]) this.vertex(onGlobe(this.lattice, corner), colour, light);
  }

  /** Walls are a little darker than level faces, or buildings of one colour would melt into the ground. */
  square(centre: Point, [nx, ny, nz]: Point, size: number, colour: string): void {
    const level = Math.hypot(nx, ny);
    const [ax, ay] = level < 0.01 ? [1, 0] : [-ny / level, nx / level];
    const middle = onGlobe(this.lattice, centre);
    const light = 1 - level * (0.17 + 0.08 * nx + 0.1 * ny);
    for (const [s, t] of [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, -1],
      [1, 1],
      [-1, 1],
    ] as const) {
      const offset = [s * ax - t * nz * ay, s * ay + t * nz * ax, t * (nx * ay - ny * ax)];
      const corner = middle.clone();
      this.axes.forEach(({ x, y, z }, axis) => {
        const length = ((offset[axis] ?? 0) * size) / 2;
        corner.x += length * x;
        corner.y += length * y;
        corner.z += length * z;
      });
      this.vertex(corner, colour, light);
    }
  }

  toPrimitive(castsShadows: boolean): Primitive | undefined {
    if (this.positions.length === 0) return undefined;
    const attributes = {
      position: new GeometryAttribute({
        componentDatatype: ComponentDatatype.DOUBLE,
        componentsPerAttribute: 3,
        values: new Float64Array(this.positions),
      }),
      color: new GeometryAttribute({
        componentDatatype: ComponentDatatype.UNSIGNED_BYTE,
        componentsPerAttribute: 4,
        normalize: true,
        values: new Uint8Array(this.colours),
      }),
    } as GeometryAttributes;
    return new Primitive({
      geometryInstances: new GeometryInstance({
        geometry: new Geometry({ attributes, boundingSphere: BoundingSphere.fromVertices(this.positions) }),
      }),
      appearance: new PerInstanceColorAppearance({ flat: true, translucent: this.opacity < 1 }),
      asynchronous: false,
      shadows: castsShadows ? ShadowMode.CAST_ONLY : ShadowMode.DISABLED,
    });
  }

  private vertex({ x, y, z }: Cartesian3, colour: string, light: number): void {
    const bytes = this.parsed.get(colour) ?? Color.fromCssColorString(colour).toBytes();
    this.parsed.set(colour, bytes);
    const [red = 0, green = 0, blue = 0] = bytes;
    this.positions.push(x, y, z);
    this.colours.push(red * light, green * light, blue * light, 255 * this.opacity);
  }
}
