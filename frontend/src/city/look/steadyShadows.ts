import {
  Cartesian3,
  Matrix4,
  type Camera,
  type OrthographicOffCenterFrustum,
  type PerspectiveFrustum,
  type ShadowMap,
} from "@cesium/engine";

/** The sun's view of one cascade. */
interface LightCamera {
  frustum: OrthographicOffCenterFrustum;
  viewMatrix: Matrix4;
  inverseViewMatrix: Matrix4;
  positionWC: Cartesian3;
  directionWC: Cartesian3;
  upWC: Cartesian3;
  rightWC: Cartesian3;
  getViewProjection: () => Matrix4;
}

/** What Cesium keeps of a shadow map, and has no settings for. */
interface Cascades {
  update: (frame: unknown) => void;
  _needsUpdate: boolean;
  _sceneCamera: Camera;
  _cascadeSplits: Record<(typeof CASCADES)[number], number>[];
  _cascadeMatrices: Matrix4[];
  _passes: { camera: LightCamera; textureOffsets: Matrix4 }[];
}

const CASCADES = ["x", "y", "z", "w"] as const;

/** A cascade's side grows in so many steps until it has doubled. */
const STEPS = 2;

/** Cesium has this without types. */
const { computeView } = Matrix4 as unknown as { computeView: (...parameters: (Cartesian3 | Matrix4)[]) => Matrix4 };

/** A span around some values. Its length is one of a few, and it begins at a whole number of its texels. */
export function spanAround(values: readonly number[], texels: number): [from: number, to: number] {
  const least = Math.min(...values);
  const needed = ((Math.max(...values) - least) * texels) / (texels - 1);
  const length = 2 ** (Math.ceil(STEPS * Math.log2(Math.max(1, needed))) / STEPS);
  const from = (Math.floor((least * texels) / length) * length) / texels;
  return [from, from + length];
}

/** The corners of what a camera sees at some distances. */
function cornersAt(camera: Camera, distances: readonly number[]): Cartesian3[] {
  const { fovy = 1, aspectRatio = 1 } = camera.frustum as PerspectiveFrustum;
  const [high, wide] = [Math.tan(fovy / 2), aspectRatio * Math.tan(fovy / 2)];
  return distances
    .flatMap((far) => [-wide, wide].flatMap((x) => [-high, high].map((y) => new Cartesian3(x * far, y * far, -far))))
    .map((corner) => Matrix4.multiplyByPoint(camera.inverseViewMatrix, corner, corner));
}

/** Turns a cascade to axes that depend on the sun alone, and lays it around some corners. */
function pin(light: LightCamera, corners: readonly Cartesian3[], vertical: Cartesian3, texels: number): void {
  const { positionWC, directionWC, upWC, rightWC, frustum } = light;
  Cartesian3.cross(directionWC, vertical, rightWC);
  if (Cartesian3.magnitude(rightWC) < 1e-6) Cartesian3.cross(directionWC, Cartesian3.UNIT_Z, rightWC);
  Cartesian3.cross(Cartesian3.normalize(rightWC, rightWC), directionWC, upWC);
  computeView(positionWC, directionWC, upWC, rightWC, light.viewMatrix);
  Matrix4.inverseTransformation(light.viewMatrix, light.inverseViewMatrix);
  const along = (axis: Cartesian3) =>
    spanAround(
      corners.map((corner) => Cartesian3.dot(corner, axis)),
      texels,
    ).map((end) => end - Cartesian3.dot(positionWC, axis));
  [frustum.left, frustum.right] = along(rightWC);
  [frustum.bottom, frustum.top] = along(upWC);
}

/**
 * Cesium fits the shadow map to each frame anew, so the edges of shadows crawl while the camera moves. This keeps its texels
 * in their places on the ground.
 */
export function steadyShadows(shadowMap: ShadowMap, vertical: Cartesian3): void {
  const map = shadowMap as unknown as Cascades;
  const update = map.update.bind(map);
  map.update = (frame) => {
    update(frame);
    if (!map._needsUpdate) return;
    CASCADES.forEach((cascade, index) => {
      const [pass, matrix] = [map._passes[index], map._cascadeMatrices[index]];
      if (!pass || !matrix) return;
      const distances = map._cascadeSplits.map((splits) => splits[cascade]);
      pin(pass.camera, cornersAt(map._sceneCamera, distances), vertical, shadowMap.size);
      Matrix4.multiply(pass.camera.getViewProjection(), map._sceneCamera.inverseViewMatrix, matrix);
      Matrix4.multiply(pass.textureOffsets, matrix, matrix);
    });
  };
}
