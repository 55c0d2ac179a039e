import {
  GeographicTilingScheme,
  ImageryLayer,
  UrlTemplateImageryProvider,
  type Resource,
  type Scene,
} from "@cesium/engine";
import type { Api } from "../api/types";
import type { Look } from "./Look";

type GroundLayer = Api["GroundLayer"];

/** A dataset's orthophoto on its terrain, if it has one. */
export class GroundPhoto {
  private wanted = false;
  private layer?: ImageryLayer;
  private described?: Promise<GroundLayer | undefined>;
  private waiting = 0;

  /** `resourceOf` gives an address below the dataset's own. */
  constructor(
    private readonly stage: { scene: Scene; invalidate: () => void },
    private readonly look: Look,
    private readonly resourceOf: (path: string) => Resource,
    private readonly onGap: (cause: unknown) => void,
  ) {}

  get isLoading(): boolean {
    return this.waiting > 0;
  }

  async show(wanted: boolean): Promise<void> {
    this.wanted = wanted;
    if (wanted) this.described ??= this.describe();
    const described = await this.described;
    const { scene } = this.stage;
    if (!described?.tiles || scene.isDestroyed() || this.wanted === Boolean(this.layer)) return;
    if (this.layer) scene.imageryLayers.remove(this.layer);
    this.layer = this.wanted ? this.layerOf(described, described.tiles) : undefined;
    if (this.layer) scene.imageryLayers.add(this.layer, 0);
    this.look.setPhotographed(this.wanted);
    this.stage.invalidate();
  }

  private async describe(): Promise<GroundLayer | undefined> {
    this.waiting++;
    try {
      return (await this.resourceOf("ground/layer.json").fetchJson()) as GroundLayer;
    } catch (cause) {
      this.onGap(cause);
      return undefined;
    } finally {
      this.waiting--;
    }
  }

  private layerOf({ tileSize, maximumLevel }: GroundLayer, tiles: string): ImageryLayer {
    const provider = new UrlTemplateImageryProvider({
      url: this.resourceOf(tiles.replace("{y}", "{reverseY}")),
      tilingScheme: new GeographicTilingScheme(),
      rectangle: this.stage.scene.globe.cartographicLimitRectangle,
      tileWidth: tileSize,
      tileHeight: tileSize,
      maximumLevel,
      hasAlphaChannel: false,
    });
    provider.errorEvent.addEventListener(this.onGap);
    return new ImageryLayer(provider);
  }
}
