import {
  Cartesian3,
  Color,
  EllipsoidGeometry,
  GeometryInstance,
  Material,
  MaterialAppearance,
  Matrix4,
  Primitive,
} from "@cesium/engine";
import type { City } from "../../city/City";
import skySource from "./sky.glsl?raw";

const HAZE = Color.fromCssColorString("#d8e8f3");
const MEADOW = Color.fromCssColorString("#ccd8ae");

/** The presentation look: a dome of sky around the city, and green ground without contour lines. */
export function addSky(city: City): void {
  const { scene, site } = city.stage;
  const radius = 3 * scene.screenSpaceCameraController.maximumZoomDistance;
  const support = MaterialAppearance.MaterialSupport.BASIC;
  const uniforms = { siteEast: site.direction(1, 0, 0), siteNorth: site.direction(0, 1, 0), dayHaze: HAZE };
  city.look.setColours(MEADOW, HAZE);
  scene.primitives.add(
    new Primitive({
      geometryInstances: new GeometryInstance({
        geometry: new EllipsoidGeometry({
          radii: new Cartesian3(radius, radius, radius),
          stackPartitions: 12,
          slicePartitions: 12,
          vertexFormat: support.vertexFormat,
        }),
        modelMatrix: Matrix4.fromTranslation(site.centre),
      }),
      appearance: new MaterialAppearance({
        material: new Material({ translucent: false, fabric: { source: skySource, uniforms } }),
        materialSupport: support,
        flat: true,
        translucent: false,
        renderState: { depthMask: false },
      }),
      allowPicking: false,
      asynchronous: false,
    }),
  );
}
