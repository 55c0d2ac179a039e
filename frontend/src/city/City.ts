import {
  Cartesian2,
  Cesium3DTileFeature,
  CesiumTerrainProvider,
  CesiumWidget,
  Resource,
  ScreenSpaceEventType,
  type Cesium3DTileset,
  type ScreenSpaceEventHandler,
} from "@cesium/engine";
import { apiUrl } from "../api/client";
import type { DatasetBounds } from "../api/datasets";
import { authorization } from "../api/token";
import type { SunPosition } from "../sun/position";
import { BuildingLayer, idOf, loadTileset } from "./BuildingLayer";
import { CameraControl, type Viewpoint } from "./CameraControl";
import type { Colouring } from "./colouring";
import { Look } from "./Look";
import { RenderLoop } from "./RenderLoop";
import { Site } from "./Site";

export interface CityListener {
  /** A click on a building, or on none. */
  onPick: (building: string | undefined) => void;
  onCamera: (viewpoint: Viewpoint) => void;
  /** Whether all is loaded and drawn at its best. */
  onSettled: (settled: boolean) => void;
  /** A part of the city is missing, but the rest can be used. */
  onGap: (cause: unknown) => void;
  /** Nothing more can be drawn. */
  onError: (error: unknown) => void;
}

export interface CityOptions {
  dataset: string;
  bounds: DatasetBounds;
  /** Fixes the level of detail; without it, the detail follows the distance. */
  lod?: number;
  viewpoint?: Viewpoint;
}

function resource(url: string, lod?: number): Resource {
  return new Resource({ url, headers: authorization(), queryParameters: lod === undefined ? {} : { lod } });
}

function tilesetOf(dataset: string, lod?: number): Promise<Cesium3DTileset> {
  return loadTileset(resource(apiUrl`datasets/${dataset}/tileset.json`, lod));
}

/** A dataset in 3D. Pages talk to this class, and never to Cesium. */
export class City {
  readonly camera: CameraControl;
  private readonly look: Look;
  private readonly buildings: BuildingLayer;
  private readonly loop: RenderLoop;
  private lod?: number;
  private pendingTileset?: Promise<Cesium3DTileset>;

  static async open(container: HTMLElement, options: CityOptions, listener: CityListener): Promise<City> {
    const [tileset, terrainProvider] = await Promise.all([
      tilesetOf(options.dataset, options.lod),
      CesiumTerrainProvider.fromUrl(resource(apiUrl`datasets/${options.dataset}/terrain/`), {
        requestVertexNormals: true,
      }),
    ]).catch((cause: unknown) => {
      throw new Error("The server did not deliver the buildings and the ground.", { cause });
    });
    const widget = new CesiumWidget(container, {
      terrainProvider,
      baseLayer: false,
      skyBox: false,
      skyAtmosphere: false,
      scene3DOnly: true,
      orderIndependentTranslucency: false,
      creditContainer: document.createElement("div"),
      useDefaultRenderLoop: false,
      showRenderLoopErrors: false,
      blurActiveElementOnCanvasFocus: false,
      requestRenderMode: true,
      maximumRenderTimeChange: Infinity,
    });
    return new City(widget, tileset, options, listener);
  }

  private constructor(
    private readonly widget: CesiumWidget,
    tileset: Cesium3DTileset,
    private readonly options: CityOptions,
    private readonly listener: CityListener,
  ) {
    const { scene } = widget;
    // The tileset's volume is the dataset's box, lifted onto the ellipsoid.
    const middle = scene.ellipsoid.cartesianToCartographic(tileset.boundingSphere.center).height;
    const site = new Site(options.bounds, middle - (options.bounds.minHeight + options.bounds.maxHeight) / 2);
    this.look = new Look(scene, site);
    this.camera = new CameraControl(scene, site);
    this.buildings = new BuildingLayer(scene, this.look.buildingShader);
    this.loop = new RenderLoop(widget, {
      isLoading: () => Boolean(this.pendingTileset) || !this.buildings.isLoaded || !scene.globe.tilesLoaded,
      onSettled: listener.onSettled,
      onError: listener.onError,
    });
    this.lod = options.lod;
    this.show(tileset);
    if (options.viewpoint) this.camera.viewpoint = options.viewpoint;
    else this.camera.home(0);

    scene.preRender.addEventListener(() => {
      this.look.fitShadows(this.camera.range);
      listener.onCamera(this.camera.viewpoint);
    });
    scene.terrainProvider.errorEvent.addEventListener(listener.onGap);
    widget.canvas.addEventListener("webglcontextlost", () => {
      this.loop.stop();
      listener.onError(new Error("The device has stopped drawing 3D, perhaps for lack of memory."));
    });
    widget.screenSpaceEventHandler.setInputAction(
      ({ position }: ScreenSpaceEventHandler.PositionedEvent) => this.pick(position),
      ScreenSpaceEventType.LEFT_CLICK,
    );
  }

  setSun(sun: SunPosition): void {
    this.look.setSun(sun);
    this.loop.invalidate();
  }

  paint(colouring: Colouring | undefined, selected: string | undefined): void {
    this.buildings.paint(colouring, selected);
    this.loop.invalidate();
  }

  async setLod(lod: number | undefined): Promise<void> {
    if (lod === this.lod) return;
    this.lod = lod;
    const pending = (this.pendingTileset = tilesetOf(this.options.dataset, lod));
    this.loop.invalidate();
    const tileset = await pending.catch(this.listener.onGap);
    if (pending !== this.pendingTileset) {
      tileset?.destroy();
      return;
    }
    this.pendingTileset = undefined;
    if (tileset) this.show(tileset);
  }

  /** Picks the building in the middle of the picture, for those who use a keyboard. */
  pickCentre(): void {
    this.pick(new Cartesian2(this.widget.canvas.clientWidth / 2, this.widget.canvas.clientHeight / 2));
  }

  close(): void {
    this.pendingTileset = undefined;
    this.loop.stop();
    this.widget.destroy();
  }

  private show(tileset: Cesium3DTileset): void {
    tileset.tileFailed.addEventListener(this.listener.onGap);
    this.buildings.show(tileset);
    // Footprints lie on the ground, and a coarse terrain tile would swallow them.
    this.widget.scene.globe.depthTestAgainstTerrain = this.lod !== 0;
    this.loop.invalidate();
  }

  private pick(position: Cartesian2): void {
    const picked: unknown = this.widget.scene.pick(position);
    this.listener.onPick(picked instanceof Cesium3DTileFeature ? idOf(picked) : undefined);
  }
}
