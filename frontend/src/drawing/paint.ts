import { cross, dot, plus, triples, type Vector } from "./camera";
import type { Face, Sight } from "./Sight";

export const COLOURS = { wall: [250, 246, 238], roof: [214, 170, 150], chosen: [120, 190, 212] } satisfies Record<
  string,
  Vector
>;

const LIGHT: Vector = [-0.35, -0.55, 0.76];

/** Clears a canvas, and scales it so that it is drawn on in the sight's pixels. */
export function prepare(canvas: HTMLCanvasElement | null, { camera }: Sight, sharpness = devicePixelRatio) {
  if (!canvas) return null;
  canvas.width = Math.round(camera.width * sharpness);
  canvas.height = Math.round(camera.height * sharpness);
  const context = canvas.getContext("2d");
  context?.scale(sharpness, sharpness);
  return context;
}

function lightOn({ triangles }: Face): number {
  const [a, b, c] = triples(triangles.slice(0, 9));
  if (!a || !b || !c) return 1;
  const normal = cross(plus(b, -1, a), plus(c, -1, a));
  return 0.85 + (0.15 * dot(normal, LIGHT)) / (Math.hypot(...normal) || 1);
}

/** Fills the faces with a colour each, in a soft light. */
export function paintFaces(context: CanvasRenderingContext2D, sight: Sight, colours: readonly Vector[]): void {
  const { width, height } = sight.camera;
  const lit = sight.faces.flatMap((face, i) => {
    const light = lightOn(face);
    return [...(colours[i] ?? COLOURS.wall).map((channel) => channel * light), 255];
  });
  const palette = new Uint32Array(new Uint8ClampedArray(lit).buffer);
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  sight.shown.forEach((face, at) => {
    if (face >= 0) pixels[at] = palette[face] ?? 0;
  });
  const layer = Object.assign(document.createElement("canvas"), { width, height });
  layer.getContext("2d")?.putImageData(image, 0, 0);
  context.drawImage(layer, 0, 0);
}

export function paintEdges(
  context: CanvasRenderingContext2D,
  edges: [Vector, Vector][],
  colour = "#6f675e",
  width = 1,
): void {
  context.beginPath();
  for (const [from, to] of edges) {
    context.moveTo(from[0], from[1]);
    context.lineTo(to[0], to[1]);
  }
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: "round" });
  context.stroke();
}
