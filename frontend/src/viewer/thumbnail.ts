/** For each face, nine numbers per triangle, in metres east, north and up. */
export type Faces = readonly (readonly number[])[];

export const THUMBNAIL_SIZE = 192;

type Point = readonly [x: number, y: number, z: number];
type Triangle = readonly [Point, Point, Point];

const TURN = 0.45;
const TILT = 0.55;
const MARGIN = 4;
const WALL = [247, 242, 232];
const PITCHED = [203, 132, 102];
const FLAT = [174, 178, 181];
const EDGE = [104, 94, 86];

function trianglesOf(face: readonly number[]): Triangle[] {
  const corner = (at: number): Point => [face[at] ?? 0, face[at + 1] ?? 0, face[at + 2] ?? 0];
  return Array.from({ length: face.length / 9 }, (_, i) => [corner(9 * i), corner(9 * i + 3), corner(9 * i + 6)]);
}

/** To the right, down, and toward the eye, which looks from above the south-east. */
function seen([x, y, z]: Point): Point {
  const away = y * Math.cos(TURN) - x * Math.sin(TURN);
  return [
    x * Math.cos(TURN) + y * Math.sin(TURN),
    -away * Math.sin(TILT) - z * Math.cos(TILT),
    z * Math.sin(TILT) - away * Math.cos(TILT),
  ];
}

function colourOf(triangles: readonly Triangle[]): number[] {
  let [x, y, z] = [0, 0, 0];
  for (const [a, b, c] of triangles) {
    x += (b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1]);
    y += (b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2]);
    z += (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }
  const length = Math.hypot(x, y, z) || 1;
  const rise = Math.abs(z) / length;
  const light = 0.92 - (0.1 * x + 0.04 * y - 0.06 * z) / length;
  return (rise < 0.05 ? WALL : rise > 0.985 ? FLAT : PITCHED).map((channel) => channel * light);
}

/** Takes points into the picture, so that all of these faces fit. */
function framing(faces: Faces): (point: Point) => Point {
  const points = faces.flatMap(trianglesOf).flat().map(seen);
  const least = (of: (point: Point) => number) => points.reduce((low, point) => Math.min(low, of(point)), Infinity);
  const [left, right, top, bottom] = [
    least((p) => p[0]),
    -least((p) => -p[0]),
    least((p) => p[1]),
    -least((p) => -p[1]),
  ];
  const zoom = (THUMBNAIL_SIZE - 2 * MARGIN) / Math.max(right - left, bottom - top);
  return (point) => {
    const [x, y, depth] = seen(point);
    return [
      THUMBNAIL_SIZE / 2 + zoom * (x - (left + right) / 2),
      THUMBNAIL_SIZE / 2 + zoom * (y - (top + bottom) / 2),
      depth,
    ];
  };
}

function fill([a, b, c]: Triangle, visit: (pixel: number, depth: number) => void): void {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  if (area === 0) return;
  for (let y = Math.ceil(Math.min(a[1], b[1], c[1])); y <= Math.max(a[1], b[1], c[1]); y++) {
    for (let x = Math.ceil(Math.min(a[0], b[0], c[0])); x <= Math.max(a[0], b[0], c[0]); x++) {
      const u = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
      const v = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
      if (Math.min(u, v, 1 - u - v) > -1e-9)
        visit(y * THUMBNAIL_SIZE + x, a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]));
    }
  }
}

/**
 * A building as RGBA pixels, with a line wherever one face ends. Browsers allow a page only a few WebGL canvases, so
 * this keeps a depth buffer of its own. The `original` is given room too, so that a row of these keeps one size.
 */
export function drawThumbnail(faces: Faces, original: Faces): Uint8ClampedArray<ArrayBuffer> {
  const place = framing([...faces, ...original]);
  const owners = new Int32Array(THUMBNAIL_SIZE ** 2).fill(-1);
  const depths = new Float64Array(THUMBNAIL_SIZE ** 2).fill(-Infinity);
  const colours = faces.map((face, index) => {
    const triangles = trianglesOf(face);
    for (const [a, b, c] of triangles) {
      fill([place(a), place(b), place(c)], (pixel, depth) => {
        if (depth <= (depths[pixel] ?? Infinity)) return;
        depths[pixel] = depth;
        owners[pixel] = index;
      });
    }
    return colourOf(triangles);
  });
  const pixels = new Uint8ClampedArray(4 * owners.length);
  owners.forEach((owner, pixel) => {
    const isEdge = [1, THUMBNAIL_SIZE].some((step) => (owners[pixel + step] ?? -1) !== owner);
    const colour = isEdge ? EDGE : colours[owner];
    if (colour) pixels.set([...colour, 255], 4 * pixel);
  });
  return pixels;
}
