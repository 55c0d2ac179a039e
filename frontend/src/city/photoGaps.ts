import type { ImageryProvider, ImageryTypes } from "@cesium/engine";

/** What the ground's pictures have where no photograph reaches. As JPEG, they cannot be transparent there. */
export const BLANK = [0xd9, 0xdb, 0xc6] as const;

/** In pixels. JPEG keeps a block of one colour nearly as it is, and disturbs one that the photograph's edge crosses. */
const BLOCK = 8;
const TOLERANCE = { whole: 3, atEdge: 36 };

/** Makes the blank parts of a square picture transparent, and tells whether it has any. */
export function clearGaps(rgba: Uint8ClampedArray, side: number): boolean {
  const blocks = side / BLOCK;
  const isBlank = (pixel: number, tolerance: number) =>
    BLANK.every((value, channel) => Math.abs((rgba[4 * pixel + channel] ?? 0) - value) <= tolerance);
  const within = [...Array(BLOCK * BLOCK).keys()].map((at) => Math.floor(at / BLOCK) * side + (at % BLOCK));
  const cornerOf = (block: number) => BLOCK * (Math.floor(block / blocks) * side + (block % blocks));
  const all = [...Array(blocks * blocks).keys()];
  const blank = new Set(all.filter((block) => within.every((at) => isBlank(cornerOf(block) + at, TOLERANCE.whole))));
  // Colours are stored for two blocks by two, so the edge's disturbance reaches that far.
  const steps = [-2, -1, 0, 1, 2];
  const isNear = (block: number) =>
    steps.some(
      (across) =>
        Math.floor((block + across) / blocks) === Math.floor(block / blocks) &&
        steps.some((down) => blank.has(block + across + down * blocks)),
    );
  if (blank.size === 0) return false;
  for (const block of all.filter(isNear)) {
    const [corner, whole] = [cornerOf(block), blank.has(block)];
    for (const at of within) if (whole || isBlank(corner + at, TOLERANCE.atEdge)) rgba[4 * (corner + at) + 3] = 0;
  }
  return true;
}

async function withGaps(picture: ImageryTypes): Promise<ImageryTypes> {
  const canvas = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen?.drawImage(picture, 0, 0);
  const pixels = pen?.getImageData(0, 0, canvas.width, canvas.height);
  if (!pixels || !clearGaps(pixels.data, pixels.width)) return picture;
  // Cesium takes a bitmap to be upside down already, and turns all else.
  if (picture instanceof ImageBitmap) return createImageBitmap(pixels, { premultiplyAlpha: "none" });
  pen?.putImageData(pixels, 0, 0);
  return canvas;
}

/** Lets what lies under an orthophoto show where that has no data. */
export function openGaps(provider: ImageryProvider): ImageryProvider {
  const request = provider.requestImage.bind(provider);
  provider.requestImage = (...tile) => request(...tile)?.then(withGaps);
  return provider;
}
