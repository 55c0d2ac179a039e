import { RequestErrorEvent, type Cesium3DTileset } from "@cesium/engine";
import { apiUrl } from "../api/client";
import { TODAY, type Consultation } from "../api/consultations";
import { BuildingLayer, loadTileset } from "./BuildingLayer";
import type { City } from "./City";
import { resource } from "./resource";

const NEW = "#2ba3c6";
const PAVING = "#ead7ae";
const HOME = "#f4b63f";

interface State {
  id: string;
  tileset: Cesium3DTileset;
  layer: BuildingLayer;
  colours: [string, string][];
}

/**
 * The site as it is today and in each variant, of which one is shown. To compare two, each frame is drawn twice and the
 * first picture is copied to a canvas above the second. Unlike a split scene, that gives each side its own shadows.
 */
export class States {
  private shown = TODAY;
  private left?: string;
  private drawingSecond = false;

  static async load(city: City, { id, outline }: Consultation, overlay: HTMLCanvasElement): Promise<States> {
    const contested = [...new Set(outline.variants.flatMap(({ demolished }) => demolished))];
    const today = { id: TODAY, added: [], paving: [], demolished: [] };
    const filled = [today, ...outline.variants].filter(
      ({ added, paving, demolished }) =>
        added.length + paving.length > 0 || new Set(demolished).size < contested.length,
    );
    const states = await Promise.all(
      filled.map(async (state): Promise<State[]> => {
        const url = apiUrl`consultations/${id}/variants/${state.id}/tileset.json`;
        const tileset = await loadTileset(resource(url)).catch((error: unknown) => {
          // A later revision of the city may have lost all that this state would add.
          if (error instanceof RequestErrorEvent && error.statusCode === 404) return undefined;
          throw error;
        });
        if (!tileset) return [];
        Object.assign(tileset, { show: false, preloadWhenHidden: true });
        const layer = new BuildingLayer(city.stage.scene, city.look.buildingShader, console.warn);
        layer.show(tileset);
        const coloured = (names: string[], colour: string) => names.map((name): [string, string] => [name, colour]);
        return [
          { id: state.id, tileset, layer, colours: [...coloured(state.added, NEW), ...coloured(state.paving, PAVING)] },
        ];
      }),
    );
    return new States(city, states.flat(), contested, overlay);
  }

  private constructor(
    private readonly city: City,
    private readonly states: readonly State[],
    private readonly contested: readonly string[],
    private readonly overlay: HTMLCanvasElement,
  ) {
    city.stage.scene.postRender.addEventListener(() => this.afterFrame());
    this.markHome(undefined);
  }

  /** With a `left`, that state is drawn onto the overlay. */
  show(shown: string, left: string | undefined): void {
    [this.shown, this.left] = [shown, left];
    this.reveal(left ?? shown);
    this.city.stage.invalidate();
  }

  markHome(building: string | undefined): void {
    const home: [string, string][] = building === undefined ? [] : [[building, HOME]];
    for (const { layer, colours } of this.states) layer.paint({ marks: new Map([...home, ...colours]) });
    this.city.mark(new Map<string, string | null>([...home, ...this.contested.map((id) => [id, null] as const)]));
  }

  private reveal(id: string): void {
    for (const state of this.states) state.tileset.show = state.id === id;
  }

  private afterFrame(): void {
    const { scene } = this.city.stage;
    if (this.left === undefined || this.drawingSecond) return;
    const { width, height } = scene.canvas;
    Object.assign(this.overlay, { width, height }).getContext("2d")?.drawImage(scene.canvas, 0, 0);
    // A frame cannot begin inside another, and the browser shows nothing until the microtasks have run.
    queueMicrotask(() => {
      if (scene.isDestroyed()) return;
      this.drawingSecond = true;
      this.reveal(this.shown);
      scene.requestRender();
      scene.render();
      this.reveal(this.left ?? this.shown);
      this.drawingSecond = false;
    });
  }
}
