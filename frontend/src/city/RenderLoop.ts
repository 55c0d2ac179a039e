import type { CesiumWidget } from "@cesium/engine";
import { t } from "../i18n";
import { photographScale, QualityGovernor, type Quality } from "./quality";

const REST_MILLISECONDS = 250;

/** Past this many pixels, antialiasing would cost more memory than it is worth. */
const LARGEST_SMOOTHED = 4096;

/** Tiles are chosen for the window's size, so small frames load the same ones. They also fit the shadows to the view. */
const SCOUTING: Quality = { pixelRatio: 0.25, samples: 1, shadowMapSize: 256, finished: false };

function drawsInSoftware(canvas: HTMLCanvasElement): boolean {
  const gl = canvas.getContext("webgl2");
  const names = gl?.getExtension("WEBGL_debug_renderer_info");
  return /swiftshader|llvmpipe|software/i.test(String(names && gl?.getParameter(names.UNMASKED_RENDERER_WEBGL)));
}

/** Of a picture: the pixels of its longer side, and its width per height if that is not the window's. */
export interface Format {
  pixels: number;
  aspect?: number;
}

interface LoopListener {
  isLoading: () => boolean;
  onQuality: (quality: Quality) => void;
  /** Hears true when all is loaded and drawn at its best, and false when the picture changes again. */
  onSettled: (settled: boolean) => void;
  onError: (error: unknown) => void;
}

/** Draws only when something has changed: as well as the device can while it moves, and then once at its best. */
export class RenderLoop {
  private readonly governor: QualityGovernor;
  private request = 0;
  private settled = false;
  /** Whether it has settled once. */
  private whole = false;
  private drawn = false;
  private shooting = false;
  private lastTick = 0;
  private lastChange = 0;

  constructor(
    private readonly widget: CesiumWidget,
    private readonly listener: LoopListener,
  ) {
    this.governor = new QualityGovernor(drawsInSoftware(widget.canvas));
    widget.scene.rethrowRenderErrors = true;
    widget.scene.postRender.addEventListener(() => (this.drawn = true));
    this.apply(this.governor.moving);
    this.request = requestAnimationFrame(this.tick);
  }

  /** Call this after changing anything but the camera. */
  invalidate(): void {
    this.changed();
    this.widget.scene.requestRender();
  }

  /** Stands still while `work` has pictures drawn. Each waits until all in it has loaded, and holds until the next. */
  async shoot<T>({ pixels, aspect }: Format, work: (draw: () => Promise<OffscreenCanvas>) => Promise<T>): Promise<T> {
    if (this.shooting) throw new Error(t("viewer.busyDrawing"));
    const { canvas } = this.widget;
    this.shooting = true;
    this.changed();
    if (aspect) {
      const width = Math.floor(Math.min(canvas.clientWidth, aspect * canvas.clientHeight));
      Object.assign(canvas.style, { width: `${width}px`, height: `${Math.round(width / aspect)}px`, margin: "auto" });
    }
    const copy = new OffscreenCanvas(1, 1);
    try {
      return await work(() => this.drawInto(copy, pixels));
    } finally {
      Object.assign(canvas.style, { width: "", height: "", margin: "" });
      this.shooting = false;
      this.invalidate();
    }
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }

  private readonly tick = (now: number): void => {
    this.request = requestAnimationFrame(this.tick);
    if (this.shooting) return;
    if (this.drawn) this.governor.record(now - this.lastTick, this.whole);
    this.lastTick = now;
    try {
      if (this.draw()) {
        this.changed();
      } else if (!this.settled && now - this.lastChange > REST_MILLISECONDS && !this.listener.isLoading()) {
        this.settle();
      }
    } catch (error) {
      this.stop();
      this.listener.onError(error);
    }
  };

  private async drawInto(copy: OffscreenCanvas, pixels: number): Promise<OffscreenCanvas> {
    const { canvas, scene } = this.widget;
    this.apply(SCOUTING);
    this.widget.resize();
    this.widget.render();
    while (this.listener.isLoading()) {
      await new Promise(requestAnimationFrame);
      this.widget.render();
    }
    this.apply({
      ...this.governor.still,
      samples: pixels > LARGEST_SMOOTHED ? 1 : 4,
      shadowMapSize: pixels > 2048 ? 4096 : 2048,
    });
    this.widget.resolutionScale = photographScale(canvas.clientWidth, canvas.clientHeight, pixels);
    this.widget.resize();
    // A browser that cannot hold the canvas shrinks it without a word.
    if (scene.drawingBufferWidth !== canvas.width || scene.drawingBufferHeight !== canvas.height)
      throw new Error(t("viewer.deviceCannotDraw"));
    scene.requestRender();
    this.widget.render();
    this.drawn = false;
    Object.assign(copy, { width: canvas.width, height: canvas.height }).getContext("2d")?.drawImage(canvas, 0, 0);
    return copy;
  }

  private draw(): boolean {
    this.drawn = false;
    if (!this.settled) this.apply(this.governor.moving);
    this.widget.resize();
    this.widget.render();
    return this.drawn;
  }

  private changed(): void {
    this.lastChange = performance.now();
    if (this.settled) this.listener.onSettled((this.settled = false));
  }

  /** This frame also mends the shadows, which Cesium fits to what the frame before has shown. */
  private settle(): void {
    this.settled = this.whole = true;
    this.apply(this.governor.still);
    this.widget.scene.requestRender();
    this.draw();
    this.drawn = false;
    this.listener.onSettled(true);
  }

  private apply(quality: Quality): void {
    const { pixelRatio, samples, shadowMapSize } = quality;
    this.listener.onQuality(quality);
    const { scene } = this.widget;
    this.widget.resolutionScale = Math.min(pixelRatio, devicePixelRatio);
    scene.msaaSamples = samples;
    if (scene.shadowMap.size !== shadowMapSize) scene.shadowMap.size = shadowMapSize;
  }
}
