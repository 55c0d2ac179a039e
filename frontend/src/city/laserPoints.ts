import { Cartesian3, Color, PointPrimitiveCollection } from "@cesium/engine";
import type { City } from "./City";
import { COLOURINGS } from "./colouring";

/** Earth-centred x, y and z, and the distance from the model, in metres. */
export type LaserPoint = readonly [x: number, y: number, z: number, distance: number];

/** Points are raised by this share of the Earth's radius, about 10 cm, so that their own roof does not hide them. */
const LIFT = 1.6e-8;

/** Lays points over the city in the colours of the fit, until the returned function is called. */
export function showLaserPoints(stage: City["stage"], points: readonly LaserPoint[]): () => void {
  const dots = new PointPrimitiveCollection();
  for (const [x, y, z, distance] of points) {
    dots.add({
      position: Cartesian3.multiplyByScalar(new Cartesian3(x, y, z), 1 + LIFT, new Cartesian3()),
      color: Color.fromCssColorString(COLOURINGS.fit.swatchOf({ rmse: distance }).colour),
      pixelSize: 4,
    });
  }
  stage.scene.primitives.add(dots);
  stage.invalidate();
  return () => {
    if (stage.scene.isDestroyed()) return;
    stage.scene.primitives.remove(dots);
    stage.invalidate();
  };
}
