import {
  Cartesian2,
  Cartesian3,
  Cartesian4,
  Color,
  CustomShader,
  EllipsoidGeometry,
  GeometryInstance,
  LightingModel,
  Material,
  MaterialAppearance,
  Matrix4,
  PerspectiveFrustum,
  PostProcessStage,
  Primitive,
  UniformType,
  VaryingType,
  type Rectangle,
  type Scene,
} from "@cesium/engine";
import { centreOf } from "../../../api/datasets";
import type { SunPosition } from "../../../sun/position";
import type { Box, Land, Site } from "../../Site";
import type { Pictures, Shading } from "../Shading";
import air from "./air.glsl?raw";
import buildings from "./buildings.glsl?raw";
import crowns from "./crowns.glsl?raw";
import facades from "./facades.glsl?raw";
import foliage from "./foliage.glsl?raw";
import ground from "./ground.glsl?raw";
import land from "./land.glsl?raw";
import finish from "./finish.glsl?raw";
import ripples from "./ripples.glsl?raw";
import sky from "./sky.glsl?raw";
import structures from "./structures.glsl?raw";
import { leavesAt, weatherAt } from "./weather";

/** In metres: the band in which the known land melts into the plain beyond it. */
const RIM = 120;

/** In metres: how far one sees from the street before the haze takes half. From the air, one sees further. */
const VISIBILITY = 3500;

/** The same where a wider terrain has hills to show. */
const WIDER_VISIBILITY = 14_000;

/** That of the map of the ground cover where it has no class, and of a meadow where there is no map. */
const LAND = { mapped: Color.fromCssColorString("#e6e2d6"), unmapped: Color.fromCssColorString("#d2d6bf") };

const vector = () => new Cartesian3();

function typeOf(value: unknown): UniformType {
  if (value instanceof Cartesian4) return UniformType.VEC4;
  if (value instanceof Cartesian3) return UniformType.VEC3;
  return value instanceof Cartesian2 ? UniformType.VEC2 : UniformType.FLOAT;
}

/** The city in materials, under a sky, with the land going on to the horizon. What the data does not tell is illustration. */
export class IllustratedLook implements Shading {
  readonly buildings: CustomShader;
  readonly trees: CustomShader;
  readonly structures: CustomShader;
  readonly ground: Material;
  readonly dome: Primitive;
  readonly finish: PostProcessStage;
  background = Color.WHITE;
  groundColour = LAND.unmapped;
  readonly pictured: Rectangle;
  readonly extent: Rectangle;
  /** For a picture that has more pixels than the window. */
  pixelsHigh?: number;
  private readonly hasWider: boolean;
  private readonly sky: Material;
  private readonly uniforms = {
    u_eye: vector(),
    u_east: vector(),
    u_north: vector(),
    u_up: vector(),
    u_sun: vector(),
    u_sunlight: vector(),
    u_skylight: vector(),
    u_zenith: vector(),
    u_horizon: vector(),
    u_glow: vector(),
    u_night: 0,
    u_haze: 0,
    u_leaves: new Cartesian2(1, 0),
    /** The camera on the globe, and the metres that a pixel spans for each metre from it. */
    u_viewer: new Cartesian4(),
    /** The plain's height, whether it is hidden in haze, and the rim's width. */
    u_plain: vector(),
    /** West, south, east and north of the land within the rim. */
    u_clear: new Cartesian4(),
    /** The same of where the map has faded away. */
    u_mapped: new Cartesian4(),
    /** The same of a wider terrain, or all 0. */
    u_wider: new Cartesian4(),
  };

  constructor(
    private readonly scene: Scene,
    private readonly site: Site,
    reach: Land,
  ) {
    const shader = (text: string, more = {}) =>
      new CustomShader({
        lightingModel: LightingModel.UNLIT,
        fragmentShaderText: air + text,
        uniforms: Object.fromEntries(
          Object.entries(this.uniforms).map(([name, value]) => [name, { type: typeOf(value), value }]),
        ),
        ...more,
      });
    const material = (text: string) =>
      new Material({ translucent: false, fabric: { source: air + land + text, uniforms: { ...this.uniforms } } });
    this.buildings = shader(facades + buildings);
    this.structures = shader(structures);
    this.trees = shader(foliage, {
      vertexShaderText: crowns,
      varyings: { v_card: VaryingType.VEC4, v_sizes: VaryingType.VEC3, v_bulge: VaryingType.VEC3 },
    });
    this.ground = material(ripples + ground);
    this.sky = material(sky);
    const { u_eye, u_east, u_north, u_up } = this.uniforms;
    this.finish = new PostProcessStage({
      fragmentShader: ripples + finish,
      uniforms: { u_eye, u_east, u_north, u_up },
    });
    this.pictured = this.reachTo(reach);
    const wider = reach.wider && site.sidesAround(reach.wider, this.pictured);
    this.hasWider = wider !== undefined;
    if (wider) this.set({ u_wider: wider });
    this.extent = wider ? site.rectangleAround(wider) : this.pictured;
    // The dome would hide hills that lie outside it.
    this.dome = domeOf(site, 3 * site.farthestView + (wider ? 1.2 * Cartesian4.magnitude(wider) : 0), this.sky);
  }

  /** Shows the land as far as the terrain and the map go, and at least under the buildings. */
  private reachTo({ known, mapped }: Land): Rectangle {
    const { site } = this;
    const sides = (box: Box) => [...site.offset(box.west, box.south), ...site.offset(box.east, box.north)];
    const built = [site.halfWidth, site.halfDepth, site.halfWidth, site.halfDepth];
    const outward = (box: Box) => sides(box).map((side, at) => (at < 2 ? -side : side));
    const boxOf = ([west = 0, south = 0, east = 0, north = 0]: number[]) => new Cartesian4(-west, -south, east, north);
    const clear = outward(known).map((edge, at) => Math.max(edge - RIM, (built[at] ?? 0) - RIM / 4));
    const far = boxOf(outward(mapped).map((edge, at) => Math.max(edge, (clear[at] ?? 0) + RIM)));
    this.set({ u_clear: boxOf(clear), u_mapped: far });
    return site.rectangleAround(far);
  }

  setPictures({ cover }: Pictures): void {
    this.groundColour = cover ? LAND.mapped : LAND.unmapped;
  }

  setSun({ altitude, season = 90 }: SunPosition, toward: Cartesian3): void {
    const { sunlight, skylight, zenith, horizon, glow, night } = weatherAt(altitude);
    this.background = new Color(...horizon);
    this.set({
      u_sun: toward,
      u_sunlight: new Cartesian3(...sunlight),
      u_skylight: new Cartesian3(...skylight),
      u_zenith: new Cartesian3(...zenith),
      u_horizon: new Cartesian3(...horizon),
      u_glow: new Cartesian3(...glow),
      u_night: night,
      u_leaves: new Cartesian2(...leavesAt(season, centreOf(this.site.bounds).latitude)),
    });
  }

  /** Call this before each frame. Worked out here in doubles, a place in a shader is exact to millimetres. */
  followCamera(): void {
    const { site } = this;
    const { camera, canvas, globe } = this.scene;
    const inEye = (east: number, north: number, up: number) =>
      Matrix4.multiplyByPointAsVector(camera.viewMatrix, site.direction(east, north, up), vector());
    const eye = site.local(camera.positionWC);
    const field = camera.frustum instanceof PerspectiveFrustum ? (camera.frustum.fovy ?? 1) : 1;
    const { x, y, z } = camera.positionWC;
    // Without the terrain's depths, the dome would be drawn over its pictures and hills.
    this.dome.show = globe.depthTestAgainstTerrain || (this.scene.imageryLayers.length === 0 && !this.hasWider);
    const pose = { u_eye: eye, u_east: inEye(1, 0, 0), u_north: inEye(0, 1, 0), u_up: inEye(0, 0, 1) };
    Object.assign(this.finish.uniforms as object, pose);
    this.set({
      ...pose,
      u_haze: 1 / ((this.hasWider ? WIDER_VISIBILITY : VISIBILITY) + 6 * Math.max(0, eye.z)),
      u_viewer: new Cartesian4(
        x,
        y,
        z,
        (2 * Math.tan(field / 2)) / Math.max(1, this.pixelsHigh ?? Math.min(canvas.clientHeight, canvas.height)),
      ),
      u_plain: new Cartesian3(-site.rise, Number(!this.dome.show), RIM),
    });
  }

  private set(values: Partial<IllustratedLook["uniforms"]>): void {
    for (const material of [this.ground, this.sky]) Object.assign(material.uniforms, values);
    for (const shader of [this.buildings, this.trees, this.structures])
      for (const [name, value] of Object.entries(values)) shader.setUniform(name, value);
  }
}

function domeOf(site: Site, radius: number, material: Material): Primitive {
  const support = MaterialAppearance.MaterialSupport.BASIC;
  const appearance = new MaterialAppearance({ material, materialSupport: support, flat: true, translucent: false });
  // It leaves no depth, so that a click on the sky meets nothing.
  appearance.getRenderState = () => ({ depthTest: { enabled: true }, depthMask: false });
  return new Primitive({
    geometryInstances: new GeometryInstance({
      geometry: new EllipsoidGeometry({
        radii: new Cartesian3(radius, radius, radius),
        stackPartitions: 12,
        slicePartitions: 12,
        vertexFormat: support.vertexFormat,
      }),
      modelMatrix: Matrix4.fromTranslation(site.centre),
    }),
    appearance,
    allowPicking: false,
    asynchronous: false,
  });
}
