import { Cesium3DTileset, type Scene } from "@cesium/engine";

/** Any more would load all of a large city in full. */
const MOST = 2.5;

/** Has the scene choose buildings and trees for a picture that is larger than the window by a factor, until what it returns is called. */
export function refine({ primitives }: Scene, factor: number): () => void {
  const tilesets = Array.from({ length: primitives.length }, (_, index): unknown => primitives.get(index)).filter(
    (primitive) => primitive instanceof Cesium3DTileset,
  );
  const layers = tilesets.map((layer) => ({ layer, error: layer.maximumScreenSpaceError }));
  for (const { layer, error } of layers) layer.maximumScreenSpaceError = error / Math.min(MOST, factor);
  return () => layers.forEach(({ layer, error }) => (layer.maximumScreenSpaceError = error));
}
