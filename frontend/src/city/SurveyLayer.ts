import {
  Cesium3DTileset,
  Cartesian3,
  ClippingPlane,
  ClippingPlaneCollection,
  CustomShader,
  LightingModel,
  Matrix4,
  ShadowMode,
  type Resource,
  type Scene,
} from "@cesium/engine";
import type { Look } from "./Look";
import { pointShaderText, type PointColouringName } from "./pointColouring";
import { savesData } from "./preferences";
import type { Site } from "./Site";

/** In metres: points are raised, so that the roofs and the ground that were fitted to them do not hide them. */
const LIFT = 0.3;

/** What is shown of a survey: its trees, its points in one of their colourings, or nothing. */
export type SurveyView = "trees" | PointColouringName | undefined;

/** A survey's trees or points in the scene. */
export class SurveyLayer {
  private view: SurveyView;
  private tileset?: Cesium3DTileset;
  private pending?: Promise<Cesium3DTileset>;
  private readonly pointShaders = new Map<PointColouringName, CustomShader>();

  constructor(
    private readonly stage: { scene: Scene; site: Site; invalidate: () => void },
    private readonly look: Look,
    private readonly resourceOf: (layer: "trees" | "foliage" | "points") => Resource,
    private readonly onGap: (cause: unknown) => void,
  ) {
    look.changed.addEventListener(() => void (this.view === "trees" && this.reload()));
  }

  get isLoading(): boolean {
    return Boolean(this.pending) || this.tileset?.tilesLoaded === false;
  }

  async show(view: SurveyView): Promise<void> {
    const recolours = [view, this.view].every((each) => each && each !== "trees");
    if (view === this.view) return;
    this.view = view;
    if (recolours) this.shade();
    else await this.reload();
  }

  private async reload(): Promise<void> {
    if (this.tileset) this.stage.scene.primitives.remove(this.tileset);
    this.tileset = undefined;
    this.stage.invalidate();
    const pending = this.view && this.load(this.view === "trees");
    this.pending = pending;
    const tileset = await pending?.catch(this.onGap);
    if (pending !== this.pending || this.stage.scene.isDestroyed()) {
      tileset?.destroy();
      return;
    }
    this.pending = undefined;
    if (!tileset) return;
    tileset.tileFailed.addEventListener(this.onGap);
    this.tileset = tileset;
    this.stage.scene.primitives.add(tileset);
    this.shade();
  }

  private load(trees: boolean): Promise<Cesium3DTileset> {
    const common = { maximumScreenSpaceError: savesData() ? 5 : 2, environmentMapOptions: { enabled: false } };
    if (trees && this.look.isIllustrated) {
      // Cesium casts a shadow with gaps only from what is clipped. This plane is far under the ground.
      const clippingPlanes = new ClippingPlaneCollection({ planes: [new ClippingPlane(Cartesian3.UNIT_Z, 1e8)] });
      return Cesium3DTileset.fromUrl(this.resourceOf("foliage"), {
        ...common,
        shadows: ShadowMode.ENABLED,
        clippingPlanes,
      });
    }
    return trees
      ? Cesium3DTileset.fromUrl(this.resourceOf("trees"), { ...common, shadows: ShadowMode.ENABLED })
      : Cesium3DTileset.fromUrl(this.resourceOf("points"), {
          ...common,
          shadows: ShadowMode.DISABLED,
          modelMatrix: Matrix4.fromTranslation(this.stage.site.direction(0, 0, LIFT)),
          pointCloudShading: {
            attenuation: true,
            maximumAttenuation: 3,
            geometricErrorScale: 4,
            eyeDomeLighting: false,
          },
        });
  }

  private shade(): void {
    const { view, tileset } = this;
    if (tileset && view) tileset.customShader = view === "trees" ? this.look.shading.trees : this.pointShader(view);
    this.stage.invalidate();
  }

  private pointShader(name: PointColouringName): CustomShader {
    const shader =
      this.pointShaders.get(name) ??
      new CustomShader({ lightingModel: LightingModel.UNLIT, fragmentShaderText: pointShaderText(name) });
    this.pointShaders.set(name, shader);
    return shader;
  }
}
