import {
  Cartesian3,
  DirectionalLight,
  Event,
  Math as Angles,
  Rectangle,
  ShadowMode,
  type CustomShader,
  type Scene,
} from "@cesium/engine";
import type { SunPosition } from "../sun/position";
import type { LookName } from "./link";
import { sunStrength } from "./look/daylight";
import { IllustratedLook } from "./look/illustrated/IllustratedLook";
import { ModelLook } from "./look/model/ModelLook";
import { OPACITY, type Pictures, type Shading } from "./look/Shading";
import { softenShadows } from "./look/shadowShader";
import { steadyShadows } from "./look/steadyShadows";
import type { Land, Site } from "./Site";

/** In metres from the lowest ground to the highest roof. Flatter ground casts no shadow that is worth a third of the draw calls. */
const FLAT_SITE = 40;

softenShadows();

/** The scene's light and shadows, and the choice between the ways to draw the city. */
export class Look {
  readonly pictures: Pictures = { cover: false, photo: false, baseMap: false };
  /** Raised when another look has been chosen. */
  readonly changed = new Event<() => void>();
  private readonly model: ModelLook;
  private readonly illustrated: IllustratedLook;

  constructor(
    private readonly scene: Scene,
    private readonly site: Site,
    private chosen: LookName,
    land: Land,
  ) {
    this.model = new ModelLook(site, land);
    this.illustrated = new IllustratedLook(scene, site, land);
    scene.primitives.add(this.illustrated.dome);
    scene.postProcessStages.add(this.illustrated.finish);

    const { globe, shadowMap } = scene;
    globe.showGroundAtmosphere = false;
    // Go straight to the terrain tiles in sight, not down through each level of the globe. But Cesium culls a tile
    // by the heights of its nearest loaded ancestor, and those of the whole globe miss a wider terrain's hills and valleys.
    globe.preloadAncestors = land.wider !== undefined;
    globe.loadingDescendantLimit = 1000;
    globe.maximumScreenSpaceError = 3;
    // Turns Cesium's own shading of the terrain off.
    globe.vertexShadowDarkness = 1;
    scene.fog.enabled = false;
    shadowMap.enabled = true;
    shadowMap.softShadows = true;
    shadowMap.fadingEnabled = false;
    steadyShadows(shadowMap, site.direction(0, 0, 1));
    this.dress();
  }

  get isIllustrated(): boolean {
    return this.chosen === "illustrated";
  }

  get shading(): Shading {
    return this.isIllustrated ? this.illustrated : this.model;
  }

  get buildingShader(): CustomShader {
    return this.shading.buildings;
  }

  /** All of the globe on which either look shows pictures. */
  get widest(): Rectangle {
    return Rectangle.union(this.model.pictured, this.illustrated.pictured);
  }

  choose(name: LookName): void {
    if (name === this.chosen) return;
    this.chosen = name;
    this.dress();
    this.changed.raiseEvent();
  }

  /** The pass over the whole picture: corners are darkened, and water mirrors its banks. */
  finish(affordable: boolean): void {
    this.illustrated.finish.enabled = affordable && this.isIllustrated;
  }

  /** Draws as finely as suits a picture that is so many pixels high, or else the window. */
  drawFor(pixelsHigh: number | undefined): void {
    this.illustrated.pixelsHigh = pixelsHigh;
  }

  /** Spends the shadow map on the distances at which there is something to see; `range` is that of the ground. */
  followCamera(range: number): void {
    const { camera, shadowMap } = this.scene;
    const { bounds, datumHeight, centre, radius } = this.site;
    const aboveRoofs = camera.positionCartographic.height - datumHeight - bounds.maxHeight;
    camera.frustum.near = Math.max(0.3, Math.min(0.6 * aboveRoofs, 0.3 * range));
    const farSide = Cartesian3.distance(camera.positionWC, centre) + radius;
    shadowMap.maximumDistance = Math.min(300 + 3 * range, 1.25 * farSide);
    if (this.isIllustrated) this.illustrated.followCamera();
  }

  /** Lets pictures on the terrain show in place of the ground's own colour. */
  setPictured(kind: keyof Pictures, shown: boolean): void {
    this.pictures[kind] = shown;
    for (const shading of [this.model, this.illustrated]) shading.setPictures(this.pictures);
    this.scene.globe.baseColor = this.shading.groundColour.withAlpha(OPACITY.bare);
  }

  setSun(sun: SunPosition): void {
    const [turn, rise] = [Angles.toRadians(sun.azimuth), Angles.toRadians(sun.altitude)];
    const toward = new Cartesian3(Math.sin(turn) * Math.cos(rise), Math.cos(turn) * Math.cos(rise), Math.sin(rise));
    this.scene.light = new DirectionalLight({ direction: this.site.direction(-toward.x, -toward.y, -toward.z) });
    this.scene.shadowMap.darkness = 1 - sunStrength(sun.altitude);
    for (const shading of [this.model, this.illustrated]) shading.setSun(sun, toward);
    this.scene.backgroundColor = this.shading.background;
  }

  private dress(): void {
    const { ground, groundColour, extent, background } = this.shading;
    Object.assign(this.scene.globe, {
      material: ground,
      baseColor: groundColour.withAlpha(OPACITY.bare),
      cartographicLimitRectangle: extent,
    });
    const { minHeight, maxHeight } = this.site.bounds;
    const isFlat = this.isIllustrated && maxHeight - minHeight < FLAT_SITE;
    this.scene.globe.shadows = isFlat ? ShadowMode.RECEIVE_ONLY : ShadowMode.ENABLED;
    this.scene.backgroundColor = background;
    this.illustrated.dome.show = this.isIllustrated;
  }
}
