import {
  Cesium3DTileColorBlendMode,
  Cesium3DTileset,
  Cesium3DTileStyle,
  Color,
  ShadowMode,
  SplitDirection,
  type Cesium3DTile,
  type Cesium3DTileFeature,
  type ClippingPlaneCollection,
  type CustomShader,
  type Resource,
  type Scene,
  type StyleExpression,
} from "@cesium/engine";
import type { BuildingTraits, Colouring } from "./colouring";
import { giveEachTileItsOwnIndices } from "./ownIndices";
import { savesData } from "./preferences";

giveEachTileItsOwnIndices();

const SELECTED = "#1e9cc2";
const EDGES = Color.fromCssColorString("#4a4038").withAlpha(0.6);

/** In pixels: a tile gives way to finer ones before what it has generalised away would be larger than this. */
const SCREEN_SPACE_ERROR = { town: 2, city: 5 };
/** In metres. All of a town this small can be shown finely at once. */
const TOWN_RADIUS = 1000;

export async function loadTileset(resource: Resource): Promise<Cesium3DTileset> {
  const tileset = await Cesium3DTileset.fromUrl(resource, {
    // Go straight to the tiles in sight, not down through each coarser level and all its siblings.
    skipLevelOfDetail: true,
    immediatelyLoadDesiredLevelOfDetail: true,
    progressiveResolutionHeightFraction: 0,
    outlineColor: EDGES,
    environmentMapOptions: { enabled: false },
  });
  const isTown = tileset.boundingSphere.radius < TOWN_RADIUS;
  tileset.maximumScreenSpaceError = SCREEN_SPACE_ERROR[isTown ? "town" : "city"] * (savesData() ? 2.5 : 1);
  return tileset;
}

/** Whether it is a mesh, which has the ground in it. */
export function hasGround(tileset: Cesium3DTileset): boolean {
  return (tileset.extras as { ground?: boolean } | undefined)?.ground === true;
}

/** Empty for the ground of a mesh. */
export function idOf(feature: Cesium3DTileFeature): string {
  return feature.getProperty("id") as string;
}

/** The scale at which a feature stands for several buildings, if it does. */
export function groupScaleOf(feature: Cesium3DTileFeature): number | undefined {
  return Number(feature.getProperty("count")) > 1 ? (feature.getProperty("scale") as number) : undefined;
}

function traitsOf(feature: Cesium3DTileFeature): BuildingTraits {
  return {
    height: feature.getProperty("height") as number | undefined,
    roofType: feature.getProperty("roof_type") as string | undefined,
    rmse: feature.getProperty("rmse") as number | undefined,
  };
}

/** For some buildings by id, a CSS colour, or null to hide them. */
export type Marks = ReadonlyMap<string, string | null>;

export interface Paint {
  colouring?: Colouring;
  selected?: string;
  marks?: Marks;
}

/** The buildings in the scene at one detail, and their colours. */
export class BuildingLayer {
  /** The last is the one that was asked for; the first stands for it until it has loaded, so that the city never blinks. */
  private tilesets: Cesium3DTileset[] = [];
  private pending?: Promise<Cesium3DTileset>;
  private painted: Paint = {};
  private visible = new Set<Cesium3DTile>();
  private side = SplitDirection.NONE;
  private planesFor?: (tileset: Cesium3DTileset) => ClippingPlaneCollection;

  constructor(
    private readonly scene: Scene,
    private shader: CustomShader,
    private readonly onGap: (cause: unknown) => void,
  ) {
    for (const event of [scene.imageryLayers.layerAdded, scene.imageryLayers.layerRemoved])
      event.addEventListener(() => this.tilesets.some(hasGround) && this.paint({}));
    scene.preRender.addEventListener(() => (this.visible = new Set()));
    scene.preUpdate.addEventListener(() => {
      const next = this.tilesets[1];
      if (!next?.tilesLoaded) return;
      next.show = true;
      this.remove(1);
    });
  }

  get isLoading(): boolean {
    return Boolean(this.pending) || this.tilesets.length > 1 || this.tilesets[0]?.tilesLoaded === false;
  }

  /** The tiles of the last frame. */
  get drawn(): ReadonlySet<Cesium3DTile> {
    return this.visible;
  }

  show(tileset: Cesium3DTileset): void {
    tileset.colorBlendMode = Cesium3DTileColorBlendMode.REPLACE;
    tileset.style = this.style();
    tileset.tileFailed.addEventListener(this.onGap);
    tileset.tileVisible.addEventListener((tile: Cesium3DTile) => this.visible.add(tile));
    // Two levels drawn together would stick through each other.
    if (this.tilesets.length > 0) Object.assign(tileset, { show: false, preloadWhenHidden: true });
    for (const overtaken of this.tilesets.splice(1, Infinity, tileset)) this.scene.primitives.remove(overtaken);
    this.scene.primitives.add(tileset);
    this.shade(this.shader);
    this.clip(this.planesFor);
    this.scene.requestRender();
  }

  /** Only the architect's model has its edges drawn. */
  shade(shader: CustomShader): void {
    this.shader = shader;
    for (const tileset of this.tilesets)
      Object.assign(tileset, { customShader: shader, showOutline: "u_light" in shader.uniforms });
  }

  /** Shows a tileset when it arrives, unless another has been asked for by then. */
  async showNext(pending: Promise<Cesium3DTileset>): Promise<void> {
    this.pending = pending;
    const tileset = await pending.catch(this.onGap);
    if (pending !== this.pending) {
      tileset?.destroy();
      return;
    }
    this.pending = undefined;
    if (tileset) this.show(tileset);
  }

  clear(): void {
    this.pending = undefined;
    this.remove(this.tilesets.length);
  }

  /** Keeps to one side of the scene's split. Shadows would cross it, so a split layer casts none. */
  split(side: SplitDirection): void {
    this.side = side;
    for (const tileset of this.tilesets) {
      tileset.splitDirection = side;
      tileset.shadows = side === SplitDirection.NONE && !this.planesFor ? ShadowMode.ENABLED : ShadowMode.RECEIVE_ONLY;
    }
  }

  /** Cuts the buildings open, or closes them. What is cut away would still cast its shadow, so a cut layer casts none. */
  clip(planesFor: ((tileset: Cesium3DTileset) => ClippingPlaneCollection) | undefined): void {
    this.planesFor = planesFor;
    for (const tileset of this.tilesets) {
      const planes = planesFor?.(tileset);
      const current = tileset.clippingPlanes as ClippingPlaneCollection | undefined;
      // New planes would have every shader compiled again, at each step of the slider.
      if (current && planes) {
        current.modelMatrix = planes.modelMatrix;
        for (let index = 0; index < planes.length; index++) current.get(index).distance = planes.get(index).distance;
      } else if (planes) tileset.clippingPlanes = planes;
      if (current) current.enabled = Boolean(planes);
    }
    this.split(this.side);
  }

  /** Changes what is given, and keeps the rest. */
  paint(change: Paint): void {
    this.painted = { ...this.painted, ...change };
    for (const tileset of this.tilesets) tileset.style = this.style();
  }

  private remove(count: number): void {
    this.tilesets.splice(0, count).forEach((old) => this.scene.primitives.remove(old));
    this.scene.requestRender();
  }

  /** Functions, not the styling language, so that a building's id is never read as an expression. */
  private style(): Cesium3DTileStyle {
    const { colouring, selected, marks } = this.painted;
    const style = new Cesium3DTileStyle();
    style.color = {
      evaluateColor(feature: Cesium3DTileFeature, result?: Color) {
        const id = idOf(feature);
        const swatch = id ? colouring?.swatchOf(traitsOf(feature)) : undefined;
        const colour = id === selected ? SELECTED : (marks?.get(id) ?? swatch?.colour);
        return Color.fromCssColorString(colour ?? "#ffffff", result);
      },
    } as StyleExpression;
    // Maps are draped on the terrain, so a mesh's own ground gives way to them.
    const isShown = (id: string) => (id ? marks?.get(id) !== null : this.scene.imageryLayers.length === 0);
    style.show = { evaluate: (feature: Cesium3DTileFeature) => isShown(idOf(feature)) } as StyleExpression;
    return style;
  }
}
