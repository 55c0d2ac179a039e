import {
  Cesium3DTileset,
  GeographicTilingScheme,
  ImageryLayer,
  ShadowMode,
  UrlTemplateImageryProvider,
  type Resource,
  type Scene,
} from "@cesium/engine";
import type { Api } from "../api/types";
import type { Look } from "./Look";
import { OPACITY } from "./look/Shading";
import { openGaps } from "./photoGaps";

type GroundLayer = Api["GroundLayer"];

/** Cesium gives a picture's pixel up to three on the screen. Told that a map's tiles are smaller, it asks for finer ones. */
const SHARPNESS = 2;

/** What lies on a dataset's terrain: the map of its ground cover with the bridges, and over that its orthophoto. */
export class GroundLayers {
  private map?: ImageryLayer;
  private structures?: Cesium3DTileset;
  private photo?: ImageryLayer;
  private wantsPhoto = false;
  private describedPhoto?: Promise<GroundLayer | undefined>;
  private waiting = 0;

  /** `resourceOf` gives an address below the dataset's own. */
  constructor(
    private readonly stage: { scene: Scene; invalidate: () => void },
    private readonly look: Look,
    private readonly resourceOf: (path: string) => Resource,
    private readonly onGap: (cause: unknown) => void,
  ) {
    void this.showCover();
    look.changed.addEventListener(() => this.structures && (this.structures.customShader = look.shading.structures));
  }

  get isLoading(): boolean {
    return this.waiting > 0 || this.structures?.tilesLoaded === false;
  }

  async showPhoto(wanted: boolean): Promise<void> {
    this.wantsPhoto = wanted;
    if (wanted) this.describedPhoto ??= this.describe("ground");
    const described = await this.describedPhoto;
    const { scene } = this.stage;
    if (!described?.tiles || scene.isDestroyed() || this.wantsPhoto === Boolean(this.photo)) return;
    if (this.photo) scene.imageryLayers.remove(this.photo);
    this.photo = this.wantsPhoto ? new ImageryLayer(openGaps(this.providerOf(described, described.tiles))) : undefined;
    if (this.photo) scene.imageryLayers.add(this.photo, this.map ? 1 : 0);
    this.look.setPictured("photo", this.wantsPhoto);
    this.stage.invalidate();
  }

  /** Tells whether the cover has just appeared, as it does at the end of an import. */
  async showCover(): Promise<boolean> {
    if (this.map) return false;
    const described = await this.describe("cover");
    const { scene } = this.stage;
    if (!described?.tiles || scene.isDestroyed() || this.look.pictures.cover) return false;
    const provider = this.providerOf({ ...described, tileSize: described.tileSize / SHARPNESS }, described.tiles);
    this.map = new ImageryLayer(provider, { alpha: OPACITY.map });
    scene.imageryLayers.add(this.map, 0);
    this.look.setPictured("cover", true);
    void this.showStructures();
    return true;
  }

  private async showStructures(): Promise<void> {
    const structures = await this.track(
      Cesium3DTileset.fromUrl(this.resourceOf("structures/tileset.json"), {
        maximumScreenSpaceError: 2,
        environmentMapOptions: { enabled: false },
        shadows: ShadowMode.ENABLED,
      }),
    );
    if (!structures || this.stage.scene.isDestroyed()) return;
    structures.tileFailed.addEventListener(this.onGap);
    structures.customShader = this.look.shading.structures;
    this.structures = structures;
    this.stage.scene.primitives.add(structures);
    this.stage.invalidate();
  }

  private describe(folder: string): Promise<GroundLayer | undefined> {
    return this.track(this.resourceOf(`${folder}/layer.json`).fetchJson() as Promise<GroundLayer>);
  }

  private async track<T>(loading: Promise<T>): Promise<T | undefined> {
    this.waiting++;
    try {
      return await loading;
    } catch (cause) {
      this.onGap(cause);
      return undefined;
    } finally {
      this.waiting--;
    }
  }

  private providerOf({ tileSize, maximumLevel }: GroundLayer, tiles: string): UrlTemplateImageryProvider {
    const provider = new UrlTemplateImageryProvider({
      url: this.resourceOf(tiles.replace("{y}", "{reverseY}")),
      tilingScheme: new GeographicTilingScheme(),
      rectangle: this.look.widest,
      tileWidth: tileSize,
      tileHeight: tileSize,
      maximumLevel,
    });
    provider.errorEvent.addEventListener(this.onGap);
    return provider;
  }
}
