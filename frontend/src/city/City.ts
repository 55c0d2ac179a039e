import {
  Cartesian2,
  Cesium3DTileFeature,
  CesiumTerrainProvider,
  CesiumWidget,
  Credit,
  CreditDisplay,
  FeatureDetection,
  ScreenSpaceEventType,
  SplitDirection,
  type Cesium3DTileset,
  type Scene,
  type ScreenSpaceEventHandler,
} from "@cesium/engine";
import { apiUrl } from "../api/client";
import type { DatasetBounds } from "../api/datasets";
import { t } from "../i18n";
import type { MapService } from "../maps/capabilities";
import type { SunPosition } from "../sun/position";
import { BaseMap } from "./BaseMap";
import { BuildingLayer, groupScaleOf, hasGround, idOf, loadTileset, type Marks } from "./BuildingLayer";
import { CameraControl, type Viewpoint } from "./CameraControl";
import type { Colouring } from "./colouring";
import { clippingPlanes, type Cut } from "./cut";
import { Crossfade } from "./Crossfade";
import { formatDetail, scaleOfError, type Detail, type DrawnScales } from "./detail";
import { GroundLayers } from "./GroundLayers";
import { showLaserPoints, type LaserPoint } from "./laserPoints";
import type { LookName } from "./link";
import { Look } from "./Look";
import { Names } from "./names/Names";
import { refine } from "./refine";
import { RenderLoop, type Format } from "./RenderLoop";
import { resource } from "./resource";
import { Site, type Land } from "./Site";
import { SurveyLayer } from "./SurveyLayer";
import { writeCredits } from "./writeCredits";

export interface CityListener {
  /** A click on a building, or on none. With a `group`, on what stands for it and for others at that scale. */
  onPick: (building: string | undefined, group?: number) => void;
  onCamera: (viewpoint: Viewpoint) => void;
  /** The denominators of the finest and the coarsest scale in the picture. */
  onScales: (scales: DrawnScales) => void;
  /** Whether all is loaded and drawn at its best. */
  onSettled: (settled: boolean) => void;
  /** A part of the city is missing, but the rest can be used. */
  onGap: (cause: unknown) => void;
  /** Nothing more can be drawn. */
  onError: (error: unknown) => void;
}

export interface CityOptions extends Detail {
  dataset: string;
  bounds: DatasetBounds;
  viewpoint?: Viewpoint;
  /** Opens on what there is, without waiting for roofs that are still to be made. */
  unfinished?: boolean;
  /** Opens without the textures that it may have. */
  plain?: boolean;
  baseMap: MapService | null;
  /** Opens without its base map, and so without asking that for anything. */
  unmapped?: boolean;
  /** By default the architect's model, in which the colours of results stay true. */
  look?: LookName;
  /** For photographs. */
  credits?: readonly string[];
}

function tilesetOf(
  dataset: string,
  { lod, scale, revision }: Detail,
  plain = false,
  wait = true,
): Promise<Cesium3DTileset> {
  const query = scale === undefined ? (lod === undefined ? {} : { lod }) : { scale };
  return loadTileset(
    resource(apiUrl`datasets/${revision ? `${dataset}@${revision}` : dataset}/tileset.json`, {
      ...query,
      ...(plain && { textures: false }),
      ...(!wait && { wait }),
    }),
  );
}

function terrainOf(dataset: string): Promise<CesiumTerrainProvider> {
  return CesiumTerrainProvider.fromUrl(resource(apiUrl`datasets/${dataset}/terrain/`), { requestVertexNormals: true });
}

async function landOf(dataset: string): Promise<Land> {
  const sides = (await resource(apiUrl`datasets/${dataset}/land.json`).fetchJson()) as number[];
  const boxOf = ([west = 0, south = 0, east = 0, north = 0]: number[]) => ({ west, south, east, north });
  const boxAt = (start: number) => (start < sides.length ? boxOf(sides.slice(start)) : undefined);
  return { known: boxOf(sides), mapped: boxAt(4) ?? boxOf(sides), wider: boxAt(8) };
}

// Cesium's own test sets a style attribute, which the security policy forbids.
Object.assign(FeatureDetection, { supportsImageRenderingPixelated: () => false });

/** Cesium's credits bring inline styles, which the security policy forbids. Outside the document they are inert. */
function unseenCredits(): HTMLElement {
  CreditDisplay.cesiumCredit = new Credit("CesiumJS");
  return document.createElement("div").attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
}

/** A dataset in 3D. Pages talk to this class, and never to Cesium. */
export class City {
  readonly camera: CameraControl;
  /** For pages that draw things of their own into the city. They call `invalidate` after each change. */
  readonly stage: { scene: Scene; site: Site; invalidate: () => void };
  readonly survey: SurveyLayer;
  readonly look: Look;
  readonly names: Names;
  readonly baseMap: BaseMap;
  /** Whether it was made from a surface raster. Such a city has its own ground, and one level of detail. */
  readonly isMesh: boolean;
  private readonly buildings: BuildingLayer;
  /** The right side of a comparison. */
  private readonly compared: BuildingLayer;
  private readonly loop: RenderLoop;
  private readonly ground: GroundLayers;
  private plain: boolean;
  private detail: Detail;
  private comparison?: Detail;

  static async open(container: HTMLElement, options: CityOptions, listener: CityListener): Promise<City> {
    const [tileset, terrainProvider, land] = await Promise.all([
      tilesetOf(options.dataset, options, options.plain, !options.unfinished),
      terrainOf(options.dataset),
      landOf(options.dataset),
    ]).catch((cause: unknown) => {
      throw new Error(t("viewer.serverDidNot"), { cause });
    });
    const widget = new CesiumWidget(container, {
      terrainProvider,
      baseLayer: false,
      skyBox: false,
      skyAtmosphere: false,
      scene3DOnly: true,
      orderIndependentTranslucency: false,
      creditContainer: unseenCredits(),
      useDefaultRenderLoop: false,
      showRenderLoopErrors: false,
      blurActiveElementOnCanvasFocus: false,
      requestRenderMode: true,
      maximumRenderTimeChange: Infinity,
    });
    return new City(widget, tileset, land, options, listener);
  }

  private constructor(
    private readonly widget: CesiumWidget,
    tileset: Cesium3DTileset,
    land: Land,
    private readonly options: CityOptions,
    private readonly listener: CityListener,
  ) {
    const { scene } = widget;
    const site = new Site(options.bounds);
    this.isMesh = hasGround(tileset);
    this.look = new Look(scene, site, options.look ?? "model", land);
    this.camera = new CameraControl(scene, site);
    this.buildings = new BuildingLayer(scene, this.look.buildingShader, listener.onGap);
    this.compared = new BuildingLayer(scene, this.look.buildingShader, listener.onGap);
    this.compared.split(SplitDirection.RIGHT);
    // The first, coarse tiles of a wider terrain span the valley far above the city, and would leave the camera up there.
    const heedTerrain = land.wider && this.camera.ignoreTerrain();
    this.loop = new RenderLoop(widget, {
      isLoading: () =>
        this.buildings.isLoading ||
        this.compared.isLoading ||
        this.survey.isLoading ||
        this.ground.isLoading ||
        this.names.isLoading ||
        !scene.globe.tilesLoaded,
      onQuality: ({ finished }) => this.look.finish(finished),
      onSettled: (settled) => {
        if (settled) {
          heedTerrain?.();
          this.names.layOut();
        }
        listener.onSettled(settled);
      },
      onError: listener.onError,
    });
    this.stage = { scene, site, invalidate: () => this.loop.invalidate() };
    this.survey = new SurveyLayer(
      this.stage,
      this.look,
      (layer) => resource(apiUrl`datasets/${options.dataset}/${layer}/tileset.json`),
      listener.onGap,
    );
    this.ground = new GroundLayers(
      this.stage,
      this.look,
      (path) => resource(`${apiUrl`datasets/${options.dataset}`}/${path}`),
      listener.onGap,
    );
    this.baseMap = new BaseMap(this.stage, this.look, options.baseMap);
    this.baseMap.show(!options.unmapped);
    this.names = new Names(scene, site, (path) => resource(`${apiUrl`datasets/${options.dataset}`}/${path}`));
    this.plain = options.plain ?? false;
    this.detail = { lod: options.lod, scale: options.scale };
    this.buildings.show(tileset);
    this.redraw();
    if (options.viewpoint) this.camera.viewpoint = options.viewpoint;
    else this.camera.home(0);

    scene.preRender.addEventListener(() => {
      this.look.followCamera(this.camera.range);
      listener.onCamera(this.camera.viewpoint);
    });
    const crossfade = new Crossfade(scene);
    scene.postRender.addEventListener(() => {
      const { drawn, isLoading } = this.buildings;
      crossfade.follow(drawn, isLoading);
      const scales = [...drawn].map((tile) => scaleOfError(tile.geometricError));
      if (scales.length > 0 && !this.isMesh) listener.onScales([Math.min(...scales), Math.max(...scales)]);
    });
    scene.terrainProvider.errorEvent.addEventListener(listener.onGap);
    widget.canvas.addEventListener("webglcontextlost", () => {
      this.loop.stop();
      listener.onError(new Error(t("viewer.deviceStoppedDrawing")));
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

  setLook(name: LookName): void {
    this.look.choose(name);
    for (const layer of [this.buildings, this.compared]) layer.shade(this.look.buildingShader);
    this.loop.invalidate();
  }

  /** The `figure` stands for the selected building at the present scale, which is not that of a comparison. */
  paint(colouring: Colouring | undefined, selected: string | undefined, figure = selected): void {
    this.compared.paint({ colouring, selected });
    this.buildings.paint({ colouring, selected: figure });
    this.loop.invalidate();
  }

  /** Colours or hides single buildings. Where a scale has merged them, a mark takes all that its building leads. */
  mark(marks: Marks): void {
    for (const layer of [this.buildings, this.compared]) layer.paint({ marks });
    this.loop.invalidate();
  }

  /** Until the returned function is called. */
  showLaserPoints(points: readonly LaserPoint[]): () => void {
    return showLaserPoints(this.stage, points);
  }

  /** Fixes the level of detail; without one, the detail follows the distance. */
  setLod(lod: number | undefined): Promise<void> {
    return this.setDetail({ lod });
  }

  async setDetail(detail: Detail): Promise<void> {
    if (formatDetail(detail) === formatDetail(this.detail)) return;
    this.detail = detail;
    this.redraw();
    await this.buildings.showNext(tilesetOf(this.options.dataset, detail, this.plain));
  }

  /** Loads the buildings again, because they have changed. Those that are there stay until then. */
  async refresh(): Promise<void> {
    this.refreshGround().catch(this.listener.onGap);
    this.redraw();
    await this.buildings.showNext(tilesetOf(this.options.dataset, this.detail, this.plain));
  }

  /** Shows the textures, with the pictures on the ground, or the colours of an architect's model. */
  async showTextures(shown: boolean): Promise<void> {
    void this.ground.showPhoto(shown);
    if (this.plain !== shown) return;
    this.plain = !shown;
    if (this.comparison) void this.compared.showNext(tilesetOf(this.options.dataset, this.comparison, this.plain));
    await this.refresh();
  }

  /** Opens a building by cutting away all above a height, or closes it again. */
  cut(cut: Cut | undefined): void {
    for (const layer of [this.buildings, this.compared])
      layer.clip(cut && ((tileset) => clippingPlanes(cut, this.stage.site, tileset)));
    this.loop.invalidate();
  }

  /** Shows another detail to the right of the split, or ends that. */
  async compare(detail: Detail | undefined): Promise<void> {
    if (formatDetail(detail ?? {}) === formatDetail(this.comparison ?? {})) return;
    this.comparison = detail;
    this.buildings.split(detail ? SplitDirection.LEFT : SplitDirection.NONE);
    this.redraw();
    if (detail) await this.compared.showNext(tilesetOf(this.options.dataset, detail, this.plain));
    else this.compared.clear();
  }

  /** As a share of the picture's width. */
  setSplit(share: number): void {
    this.widget.scene.splitPosition = share;
    this.loop.invalidate();
  }

  /** Picks the building in the middle of the picture, for those who use a keyboard. */
  pickCentre(): void {
    this.pick(new Cartesian2(this.widget.canvas.clientWidth / 2, this.widget.canvas.clientHeight / 2));
  }

  /** What a picture of it has to say. */
  get credits(): string[] {
    return [...(this.look.isIllustrated ? [t("viewer.illustrative")] : []), ...(this.options.credits ?? [])];
  }

  /** The picture as a PNG whose longer side has so many pixels. */
  photograph(pixels: number): Promise<Blob> {
    return this.shoot({ pixels }, async (draw) => {
      const picture = await draw();
      const pen = picture.getContext("2d");
      if (pen) writeCredits(pen, this.credits);
      return picture.convertToBlob();
    });
  }

  /** Lets `work` have pictures drawn, with the detail that their size deserves. */
  shoot<T>(format: Format, work: (draw: () => Promise<OffscreenCanvas>) => Promise<T>): Promise<T> {
    return this.loop.shoot(format, async (draw) => {
      const { scene, canvas } = this.widget;
      const finer = Math.max(1, format.pixels / Math.max(canvas.clientWidth, canvas.clientHeight));
      const restore = refine(scene, finer);
      this.look.drawFor(finer * canvas.clientHeight);
      try {
        return await work(draw);
      } finally {
        restore();
        this.look.drawFor(undefined);
      }
    });
  }

  close(): void {
    this.buildings.clear();
    this.compared.clear();
    this.loop.stop();
    this.widget.destroy();
  }

  /** Water is cut into the terrain, so that comes anew with the cover. */
  private async refreshGround(): Promise<void> {
    this.names.reload();
    if (!(await this.ground.showCover())) return;
    const terrain = await terrainOf(this.options.dataset);
    if (!this.widget.isDestroyed()) this.widget.scene.terrainProvider = terrain;
  }

  private redraw(): void {
    // Footprints lie on the ground, and a coarse terrain tile would swallow them. So it would a mesh's ground.
    this.widget.scene.globe.depthTestAgainstTerrain =
      !this.isMesh && this.detail.lod !== 0 && this.comparison?.lod !== 0;
    this.loop.invalidate();
  }

  private pick(position: Cartesian2): void {
    const picked: unknown = this.widget.scene.pick(position);
    if (picked instanceof Cesium3DTileFeature && idOf(picked)) this.listener.onPick(idOf(picked), groupScaleOf(picked));
    else this.listener.onPick(undefined);
  }
}
