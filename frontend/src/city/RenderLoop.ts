import type { CesiumWidget } from "@cesium/engine";
import { t } from "../i18n";
import { photographScale, QualityGovernor, type Quality } from "./quality";

const REST_MILLISECONDS = 250;

/** Past this many pixels, antialiasing would cost more memory than it is worth. */
const LARGEST_SMOOTHED = 4096;

function drawsInSoftware(canvas: HTMLCanvasElement): boolean {
  const gl = canvas.getContext("webgl2");
  const names = gl?.getExtension("WEBGL_debug_renderer_info");
  return /swiftshader|llvmpipe|software/i.test(String(names && gl?.getParameter(names.UNMASKED_RENDERER_WEBGL)));
}

interface LoopListener {
  isLoading: () => boolean;
  /** Hears true when all is loaded and drawn at its best, and false when the picture changes again. */
  onSettled: (settled: boolean) => void;
  onError: (error: unknown) => void;
}

/** Draws only when something has changed: as well as the device can while it moves, and then once at its best. */
export class RenderLoop {
  private readonly governor: QualityGovernor;
  private request = 0;
  private settled = false;
  private drawn = false;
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

  /** Draws one larger frame, whose longer side has so many pixels. */
  async photograph(pixels: number): Promise<Blob> {
    const { canvas, scene } = this.widget;
    this.apply({
      pixelRatio: 1,
      samples: pixels > LARGEST_SMOOTHED ? 1 : 4,
      shadowMapSize: pixels > 2048 ? 4096 : 2048,
    });
    this.widget.resolutionScale = photographScale(canvas.clientWidth, canvas.clientHeight, pixels);
    this.widget.resize();
    let picture: Promise<Blob | null> | undefined;
    // A browser that cannot hold the canvas shrinks it without a word.
    if (scene.drawingBufferWidth === canvas.width && scene.drawingBufferHeight === canvas.height) {
      scene.requestRender();
      this.widget.render();
      picture = new Promise((resolve) => canvas.toBlob(resolve));
    }
    this.invalidate();
    const blob = await picture;
    if (!blob) throw new Error(t("viewer.deviceCannotDraw"));
    return blob;
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }

  private readonly tick = (now: number): void => {
    this.request = requestAnimationFrame(this.tick);
    if (this.drawn) this.governor.record(now - this.lastTick);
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
    this.settled = true;
    this.apply(this.governor.still);
    this.widget.scene.requestRender();
    this.draw();
    this.drawn = false;
    this.listener.onSettled(true);
  }

  private apply({ pixelRatio, samples, shadowMapSize }: Quality): void {
    const { scene } = this.widget;
    this.widget.resolutionScale = Math.min(pixelRatio, devicePixelRatio);
    scene.msaaSamples = samples;
    if (scene.shadowMap.size !== shadowMapSize) scene.shadowMap.size = shadowMapSize;
  }
}
