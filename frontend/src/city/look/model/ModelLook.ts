import {
  Cartesian2,
  Cartesian3,
  Cartesian4,
  Color,
  CustomShader,
  LightingModel,
  Material,
  UniformType,
  type Rectangle,
} from "@cesium/engine";
import type { SunPosition } from "../../../sun/position";
import type { Land, Site } from "../../Site";
import { lightColour, sunStrength } from "../daylight";
import type { Pictures, Shading } from "../Shading";
import buildingsSource from "./buildings.glsl?raw";
import groundSource from "./ground.glsl?raw";
import structuresSource from "./structures.glsl?raw";
import treesSource from "./trees.glsl?raw";

const BACKGROUND = Color.fromCssColorString("#f3f0e9");
const CONTOUR_STEPS = [1, 2, 5, 10, 20];
const MOST_CONTOURS = 60;

/** In metres from the lowest ground to the highest roof. On flatter sites, contour lines would trace only noise. */
const FLAT_SITE = 35;

/** The architect's model: white walls, thin edges and soft blue shadows, on a quiet ground. It shows only what the data has. */
export class ModelLook implements Shading {
  readonly buildings: CustomShader;
  readonly trees: CustomShader;
  readonly structures: CustomShader;
  readonly ground: Material;
  readonly groundColour = Color.fromCssColorString("#d9dbc6");
  readonly pictured: Rectangle;
  readonly extent: Rectangle;
  background = BACKGROUND;

  constructor(site: Site, { wider }: Land) {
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
    this.buildings = shader(buildingsSource);
    this.trees = shader(treesSource);
    this.structures = shader(structuresSource);

    const hazeWidth = Math.max(100, 0.55 * site.radius);
    const heightRange = site.bounds.maxHeight - site.bounds.minHeight;
    this.pictured = site.rectangle(hazeWidth);
    const widerSides = wider && site.sidesAround(wider, this.pictured);
    this.extent = widerSides ? site.rectangleAround(widerSides) : this.pictured;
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
          widerSides: widerSides ?? new Cartesian4(),
          groundColour: this.groundColour,
          contourStep: CONTOUR_STEPS.find((step) => heightRange / step <= MOST_CONTOURS) ?? 50,
          contourStrength: heightRange > FLAT_SITE ? 0.06 : 0,
          lightColour: new Cartesian3(1, 1, 1),
          sunStrength: 1,
          mapped: 0,
          photographed: 0,
        },
      },
    });
  }

  /** Only the cover's picture is shaded by the relief. */
  setPictures({ cover, photo, baseMap }: Pictures): void {
    Object.assign(this.ground.uniforms, { mapped: Number(cover), photographed: Number(photo || baseMap) });
  }

  setSun({ altitude }: SunPosition): void {
    const light = new Cartesian3(...lightColour(altitude));
    const strength = sunStrength(altitude);
    this.background = Color.multiply(BACKGROUND, new Color(light.x, light.y, light.z), new Color());
    for (const shader of [this.buildings, this.trees, this.structures]) {
      shader.setUniform("u_light", light);
      shader.setUniform("u_sunStrength", strength);
    }
    Object.assign(this.ground.uniforms, { lightColour: light, sunStrength: strength });
  }
}
