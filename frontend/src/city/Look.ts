import {
  Cartesian2,
  Cartesian3,
  Color,
  CustomShader,
  DirectionalLight,
  LightingModel,
  Material,
  Math as Angles,
  ShadowMode,
  UniformType,
  type Scene,
} from "@cesium/engine";
import type { SunPosition } from "../sun/position";
import buildingsSource from "./buildings.glsl?raw";
import { lightColour, sunStrength } from "./daylight";
import groundSource from "./ground.glsl?raw";
import { softenShadows } from "./shadowShader";
import type { Site } from "./Site";
import structuresSource from "./structures.glsl?raw";
import treesSource from "./trees.glsl?raw";

const BACKGROUND = Color.fromCssColorString("#f3f0e9");
const GROUND = Color.fromCssColorString("#d9dbc6");
const CONTOUR_STEPS = [1, 2, 5, 10, 20];
const MOST_CONTOURS = 60;

/** In metres from the lowest ground to the highest roof. On flatter sites, contour lines would trace only noise. */
const FLAT_SITE = 35;

softenShadows();

/** The architect's model: its light, its shadows, and the shading of its buildings and its ground. */
export class Look {
  readonly buildingShader: CustomShader;
  readonly treeShader: CustomShader;
  readonly structureShader: CustomShader;
  private readonly ground: Material;
  private background = BACKGROUND;
  readonly pictures = { cover: false, photo: false, baseMap: false };

  constructor(
    private readonly scene: Scene,
    private readonly site: Site,
  ) {
    const shader = (fragmentShaderText: string) =>
      new CustomShader({
        lightingModel: LightingModel.UNLIT,
        fragmentShaderText,
        uniforms: {
          u_up: { type: UniformType.VEC3, value: site.direction(0, 0, 1) },
          u_light: { type: UniformType.VEC3, value: new Cartesian3(1, 1, 1) },
          u_sunStrength: { type: UniformType.FLOAT, value: 1 },
        },
      });
    this.buildingShader = shader(buildingsSource);
    this.treeShader = shader(treesSource);
    this.structureShader = shader(structuresSource);

    const hazeWidth = Math.max(100, 0.55 * site.radius);
    const heightRange = site.bounds.maxHeight - site.bounds.minHeight;
    this.ground = new Material({
      translucent: false,
      fabric: {
        source: groundSource,
        uniforms: {
          siteCentre: site.centre,
          siteEast: site.direction(1, 0, 0),
          siteNorth: site.direction(0, 1, 0),
          clearHalfSize: new Cartesian2(0.85 * site.halfWidth, 0.85 * site.halfDepth),
          hazeWidth,
          groundColour: GROUND,
          contourStep: CONTOUR_STEPS.find((step) => heightRange / step <= MOST_CONTOURS) ?? 50,
          contourStrength: heightRange > FLAT_SITE ? 0.06 : 0,
          lightColour: new Cartesian3(1, 1, 1),
          sunStrength: 1,
          mapped: 0,
          photographed: 0,
        },
      },
    });

    const { globe, shadowMap } = scene;
    globe.material = this.ground;
    globe.baseColor = GROUND;
    globe.cartographicLimitRectangle = site.rectangle(hazeWidth);
    globe.showGroundAtmosphere = false;
    // Go straight to the terrain tiles in sight, not down through each level of the globe.
    globe.preloadAncestors = false;
    globe.loadingDescendantLimit = 1000;
    globe.maximumScreenSpaceError = 3;
    globe.shadows = ShadowMode.ENABLED;
    // Turns Cesium's own shading of the terrain off.
    globe.vertexShadowDarkness = 1;
    scene.fog.enabled = false;
    shadowMap.enabled = true;
    shadowMap.softShadows = true;
    shadowMap.fadingEnabled = false;
  }

  /** Spends the shadow map on the distances at which there is something to see; `range` is that of the ground. */
  fitShadows(range: number): void {
    const { camera, shadowMap } = this.scene;
    const { bounds, datumHeight, centre, radius } = this.site;
    const aboveRoofs = camera.positionCartographic.height - datumHeight - bounds.maxHeight;
    camera.frustum.near = Math.max(0.3, Math.min(0.6 * aboveRoofs, 0.3 * range));
    const farSide = Cartesian3.distance(camera.positionWC, centre) + radius;
    shadowMap.maximumDistance = Math.min(300 + 3 * range, 1.25 * farSide);
  }

  /** Plain ground of another colour, before another background. It shows from the next `setSun`. */
  setColours(groundColour: Color, background: Color): void {
    this.background = background;
    Object.assign(this.ground.uniforms, { groundColour, contourStrength: 0 });
  }

  /** Lets pictures on the terrain show in place of the ground's own colour. Only the cover's is shaded by the relief. */
  setPictured(kind: keyof Look["pictures"], shown: boolean): void {
    const { cover, photo, baseMap } = Object.assign(this.pictures, { [kind]: shown });
    Object.assign(this.ground.uniforms, { mapped: Number(cover), photographed: Number(photo || baseMap) });
  }

  setSun({ azimuth, altitude }: SunPosition): void {
    const [turn, rise] = [Angles.toRadians(azimuth), Angles.toRadians(altitude)];
    const direction = this.site.direction(
      -Math.sin(turn) * Math.cos(rise),
      -Math.cos(turn) * Math.cos(rise),
      -Math.sin(rise),
    );
    const light = new Cartesian3(...lightColour(altitude));
    const strength = sunStrength(altitude);

    this.scene.light = new DirectionalLight({ direction });
    this.scene.shadowMap.darkness = 1 - strength;
    this.scene.backgroundColor = Color.multiply(this.background, new Color(light.x, light.y, light.z), new Color());
    for (const shader of [this.buildingShader, this.treeShader, this.structureShader]) {
      shader.setUniform("u_light", light);
      shader.setUniform("u_sunStrength", strength);
    }
    Object.assign(this.ground.uniforms, { lightColour: light, sunStrength: strength });
  }
}
