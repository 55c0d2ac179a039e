import {
  Cesium3DTileColorBlendMode,
  Cesium3DTileset,
  Cesium3DTileStyle,
  Color,
  type Cesium3DTileFeature,
  type CustomShader,
  type Resource,
  type Scene,
  type StyleExpression,
} from "@cesium/engine";
import type { BuildingTraits, Colouring } from "./colouring";

const SELECTED = "#1e9cc2";
const EDGES = Color.fromCssColorString("#4a4038").withAlpha(0.6);

/** In pixels: a coarse tile is refined before the buildings that it leaves out would be larger than this. */
const SCREEN_SPACE_ERROR = 3;

export function loadTileset(resource: Resource): Promise<Cesium3DTileset> {
  return Cesium3DTileset.fromUrl(resource, {
    maximumScreenSpaceError: SCREEN_SPACE_ERROR,
    outlineColor: EDGES,
    environmentMapOptions: { enabled: false },
  });
}

export function idOf(feature: Cesium3DTileFeature): string {
  return feature.getProperty("id") as string;
}

function traitsOf(feature: Cesium3DTileFeature): BuildingTraits {
  return {
    height: feature.getProperty("height") as number | undefined,
    roofType: feature.getProperty("roof_type") as string | undefined,
    rmse: feature.getProperty("rmse") as number | undefined,
  };
}

/** The buildings in the scene, and their colours. */
export class BuildingLayer {
  /** The last is the one that was asked for; the others stay until it has loaded, so that the city never blinks. */
  private tilesets: Cesium3DTileset[] = [];
  private colouring?: Colouring;
  private selected?: string;

  constructor(
    private readonly scene: Scene,
    private readonly shader: CustomShader,
  ) {
    scene.preUpdate.addEventListener(() => {
      if (this.isLoaded && this.tilesets.length > 1) {
        this.tilesets.splice(0, this.tilesets.length - 1).forEach((old) => scene.primitives.remove(old));
        scene.requestRender();
      }
    });
  }

  get isLoaded(): boolean {
    return this.tilesets.at(-1)?.tilesLoaded ?? false;
  }

  show(tileset: Cesium3DTileset): void {
    tileset.customShader = this.shader;
    tileset.colorBlendMode = Cesium3DTileColorBlendMode.REPLACE;
    tileset.style = this.style();
    this.tilesets.push(tileset);
    this.scene.primitives.add(tileset);
  }

  paint(colouring: Colouring | undefined, selected: string | undefined): void {
    this.colouring = colouring;
    this.selected = selected;
    for (const tileset of this.tilesets) tileset.style = this.style();
  }

  /** A function, not the styling language, so that a building's id is never read as an expression. */
  private style(): Cesium3DTileStyle {
    const { colouring, selected } = this;
    const style = new Cesium3DTileStyle();
    style.color = {
      evaluateColor(feature: Cesium3DTileFeature, result?: Color) {
        const colour = idOf(feature) === selected ? SELECTED : colouring?.swatchOf(traitsOf(feature)).colour;
        return Color.fromCssColorString(colour ?? "#ffffff", result);
      },
    } as StyleExpression;
    return style;
  }
}
