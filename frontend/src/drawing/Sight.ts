import { pixel, plus, project, seen, triples, type Camera, type Pair, type Vector } from "./camera";

/** A polygon, as rings and as triangles of x, y, z triples. */
export interface Face {
  rings: number[][];
  triangles: number[];
}

/** In metres; nearer things are cut away. */
const NEAR = 0.3;

/** The part of a polygon that lies ahead of the camera. */
function ahead(corners: Vector[]): Vector[] {
  return corners.flatMap((a, i) => {
    const b = corners[(i + 1) % corners.length] ?? a;
    const kept = a[2] >= NEAR ? [a] : [];
    return a[2] >= NEAR === b[2] >= NEAR ? kept : [...kept, plus(a, (NEAR - a[2]) / (b[2] - a[2]), plus(b, -1, a))];
  });
}

/** Which face a camera sees at each pixel, and how far away. One building or one street needs no WebGL for that. */
export class Sight {
  /** Indexes into the faces, or -1. */
  readonly shown: Int32Array;
  /** One over the distance ahead, which is linear in the picture. */
  private readonly nearness: Float32Array;

  constructor(
    readonly camera: Camera,
    readonly faces: readonly Face[],
  ) {
    this.shown = new Int32Array(camera.width * camera.height).fill(-1);
    this.nearness = new Float32Array(this.shown.length);
    faces.forEach((face, index) => {
      const corners = triples(face.triangles).map((corner) => seen(camera, corner));
      for (let at = 0; at < corners.length; at += 3) {
        this.fill(
          ahead(corners.slice(at, at + 3)).map((corner) => pixel(camera, corner)),
          index,
        );
      }
    });
  }

  faceAt(place: Pair): number {
    return this.shown[this.index(place[0], place[1])] ?? -1;
  }

  /** Infinite where there is only sky. */
  distanceAt(place: Pair): number {
    return 1 / (this.nearness[this.index(place[0], place[1])] ?? 0);
  }

  /** Whether a projected place is in the picture, and nothing is clearly in front of it. An edge is seen from one side. */
  sees([column, row, distance]: Vector): boolean {
    if (distance < NEAR || this.index(column, row) < 0) return false;
    const limit = 1 / (distance * (1 - 1.5 / this.camera.focal));
    for (let step = 0; step < 9; step++) {
      if ((this.nearness[this.index(column + (step % 3) - 1, row + Math.floor(step / 3) - 1)] ?? Infinity) <= limit)
        return true;
    }
    return false;
  }

  /** The visible corner that is nearest to a pixel, if one is within so many. */
  cornerNear([column, row]: Pair, reach: number): Vector | undefined {
    let best: Vector | undefined;
    for (const corner of this.faces.flatMap((face) => face.rings.flatMap(triples))) {
      const at = project(this.camera, corner);
      const off = Math.hypot(at[0] - column, at[1] - row);
      if (off < reach && this.sees(at)) [best, reach] = [corner, off];
    }
    return best;
  }

  /** The visible pieces of some faces' edges. */
  edges(faces = this.faces): [Vector, Vector][] {
    const pieces: [Vector, Vector][] = [];
    for (const ring of faces.flatMap((face) => face.rings)) {
      const corners = ahead(triples(ring).map((corner) => seen(this.camera, corner))).map((corner) =>
        pixel(this.camera, corner),
      );
      corners.forEach((from, i) => this.trace(from, corners[(i + 1) % corners.length] ?? from, pieces));
    }
    return pieces;
  }

  private trace(from: Vector, to: Vector, pieces: [Vector, Vector][]): void {
    let [first, last] = [0, 1];
    for (const [axis, size] of [
      [0, this.camera.width],
      [1, this.camera.height],
    ] as const) {
      const run = to[axis] - from[axis] || 1e-9;
      const ends = [-from[axis] / run, (size - from[axis]) / run];
      [first, last] = [Math.max(first, Math.min(...ends)), Math.min(last, Math.max(...ends))];
    }
    const steps = Math.ceil(((last - first) * Math.hypot(to[0] - from[0], to[1] - from[1])) / 2);
    let open: [Vector, Vector] | undefined;
    for (let step = 0; step <= steps && steps > 0; step++) {
      const share = first + ((last - first) * step) / steps;
      const at: Vector = [
        from[0] + share * (to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
        1 / ((1 - share) / from[2] + share / to[2]),
      ];
      if (!this.sees(at)) open = undefined;
      else if (open) open[1] = at;
      else pieces.push((open = [at, at]));
    }
  }

  private index(column: number, row: number): number {
    const { width, height } = this.camera;
    return column >= 0 && row >= 0 && column < width && row < height
      ? Math.floor(row) * width + Math.floor(column)
      : -1;
  }

  /** A convex polygon, row by row. */
  private fill(corners: Vector[], face: number): void {
    const { width, height } = this.camera;
    const rows = corners.map((corner) => corner[1]);
    const end = Math.min(height, Math.max(...rows) - 0.5);
    for (let row = Math.max(0, Math.ceil(Math.min(...rows) - 0.5)); row < end; row++) {
      let [left, right, nearLeft, nearRight] = [Infinity, -Infinity, 0, 0];
      let a = corners.at(-1);
      for (const b of corners) {
        if (a && a[1] <= row + 0.5 !== b[1] <= row + 0.5) {
          const share = (row + 0.5 - a[1]) / (b[1] - a[1]);
          const column = a[0] + share * (b[0] - a[0]);
          const near = (1 - share) / a[2] + share / b[2];
          if (column < left) [left, nearLeft] = [column, near];
          if (column > right) [right, nearRight] = [column, near];
        }
        a = b;
      }
      const slope = (nearRight - nearLeft) / (right - left);
      for (let column = Math.max(0, Math.ceil(left - 0.5)); column < width && column < right - 0.5; column++) {
        const near = nearLeft + slope * (column + 0.5 - left);
        if (near > (this.nearness[row * width + column] ?? 0)) {
          this.nearness[row * width + column] = near;
          this.shown[row * width + column] = face;
        }
      }
    }
  }
}
