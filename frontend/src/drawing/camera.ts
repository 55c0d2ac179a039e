export type Vector = readonly [number, number, number];
export type Pair = readonly [number, number];

/** A pinhole camera whose axis meets the middle of its picture. Places are in the city's system. */
export interface Camera {
  position: Vector;
  right: Vector;
  down: Vector;
  forward: Vector;
  /** In pixels, as the picture's size. */
  focal: number;
  width: number;
  height: number;
}

export const plus = (a: Vector, factor: number, b: Vector): Vector => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The places in a list of x, y, z triples. */
export function triples(numbers: readonly number[]): Vector[] {
  return Array.from({ length: numbers.length / 3 }, (_, i) => numbers.slice(3 * i, 3 * i + 3) as unknown as Vector);
}

/** For a heading clockwise from north and a pitch upward, in degrees. */
export function axes(heading: number, pitch: number): Pick<Camera, "right" | "down" | "forward"> {
  const [h, p] = [(heading * Math.PI) / 180, (pitch * Math.PI) / 180];
  const forward: Vector = [Math.sin(h) * Math.cos(p), Math.cos(h) * Math.cos(p), Math.sin(p)];
  const right: Vector = [Math.cos(h), -Math.sin(h), 0];
  return { right, down: cross(forward, right), forward };
}

/** In metres to the right, down and ahead. */
export function seen(camera: Camera, place: Vector): Vector {
  const offset = plus(place, -1, camera.position);
  return [dot(offset, camera.right), dot(offset, camera.down), dot(offset, camera.forward)];
}

/** The column, the row and the distance ahead of what is {@link seen}. */
export function pixel({ focal, width, height }: Camera, [x, y, ahead]: Vector): Vector {
  return [width / 2 + (focal * x) / ahead, height / 2 + (focal * y) / ahead, ahead];
}

export const project = (camera: Camera, place: Vector) => pixel(camera, seen(camera, place));

/** The place that a pixel shows at a distance ahead. */
export function unproject(camera: Camera, [column, row]: Pair, ahead: number): Vector {
  const middle = plus(camera.position, ahead, camera.forward);
  const beside = plus(middle, ((column - camera.width / 2) * ahead) / camera.focal, camera.right);
  return plus(beside, ((row - camera.height / 2) * ahead) / camera.focal, camera.down);
}
