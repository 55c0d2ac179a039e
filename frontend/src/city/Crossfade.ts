import { Matrix4, type Scene } from "@cesium/engine";

const MILLISECONDS = 400;

/** A view that differs by less than this has not moved. */
const TREMBLE = 1e-6;

/**
 * Lets one level of the buildings melt into the next. While tiles load under a camera that rests, it keeps a copy of each
 * frame, and lays that over the city to fade away when the tiles change. In a moving picture a change is not seen.
 */
export class Crossfade {
  private readonly kept = document.createElement("canvas");
  private readonly veil = document.createElement("canvas");
  private readonly stillness = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly view = new Matrix4();
  private tiles: ReadonlySet<unknown> = new Set();
  private hasCopy = false;
  private fading?: Animation;

  constructor(private readonly scene: Scene) {
    this.veil.className = "crossfade";
    this.veil.ariaHidden = "true";
  }

  /** Call this after each frame, with the tiles that it shows. */
  follow(tiles: ReadonlySet<unknown>, isLoading: boolean): void {
    const { camera, canvas } = this.scene;
    const rests = Matrix4.equalsEpsilon(camera.viewMatrix, this.view, TREMBLE);
    const changed = tiles.size !== this.tiles.size || [...tiles].some((tile) => !this.tiles.has(tile));
    if (!rests) this.fading?.finish();
    else if (changed && this.hasCopy && this.fading?.playState !== "running") this.fade();
    Matrix4.clone(camera.viewMatrix, this.view);
    this.tiles = tiles;
    this.hasCopy = rests && isLoading && tiles.size > 0 && !this.stillness.matches;
    if (this.hasCopy) copy(canvas, this.kept);
  }

  private fade(): void {
    copy(this.kept, this.veil);
    this.scene.canvas.after(this.veil);
    this.fading = this.veil.animate({ opacity: [1, 0] }, { duration: MILLISECONDS, easing: "ease-in-out" });
    this.fading.onfinish = () => this.veil.remove();
  }
}

function copy(from: HTMLCanvasElement, to: HTMLCanvasElement): void {
  if (to.width !== from.width || to.height !== from.height)
    Object.assign(to, { width: from.width, height: from.height });
  to.getContext("2d")?.drawImage(from, 0, 0);
}
