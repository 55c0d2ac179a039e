export interface Quality {
  /** Drawn pixels per CSS pixel, as far as the screen has them. */
  pixelRatio: number;
  /** For antialiasing. */
  samples: number;
  shadowMapSize: number;
  /** Whether the look's pass over the whole picture is run. */
  finished: boolean;
}

const FINEST: Quality = { pixelRatio: 2, samples: 4, shadowMapSize: 2048, finished: true };
const COARSEST: Quality = { pixelRatio: 0.5, samples: 1, shadowMapSize: 512, finished: false };
const LEVELS = [FINEST, { ...FINEST, pixelRatio: 1 }, { ...COARSEST, pixelRatio: 1, shadowMapSize: 1024 }, COARSEST];

/** Chromium draws no canvas of a larger area, whatever the device could do. */
const MOST_PIXELS = 5760 * 5760;

/** Drawn pixels per CSS pixel, for a picture whose longer side has so many, or else the largest that can be drawn. */
export function photographScale(width: number, height: number, pixels: number): number {
  return Math.min((pixels + 0.5) / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
}

const FRAMES_JUDGED = 9;
const SLOW_MILLISECONDS = 45;
const QUICK_MILLISECONDS = 18;

/** Finds the finest quality at which the picture still moves smoothly on this device. */
export class QualityGovernor {
  private level: number;
  /** A level that proved too slow after a step up is not tried again, so that the picture does not flicker. */
  private finestAllowed = 0;
  private steppedUp = false;
  private frames: number[] = [];

  /** A device that draws without a graphics processor starts at the bottom. */
  constructor(software: boolean) {
    this.level = software ? LEVELS.length - 1 : 0;
  }

  /** For frames in motion. */
  get moving(): Quality {
    return LEVELS[this.level] ?? COARSEST;
  }

  /** For the one frame that stays on the screen, which may take its time. */
  readonly still = FINEST;

  /**
   * The median counts, because a frame that compiles a shader is slow on any device. That frames are quick before the city
   * is `whole` proves nothing.
   */
  record(milliseconds: number, whole: boolean): void {
    this.frames.push(milliseconds);
    if (this.frames.length < FRAMES_JUDGED) return;
    const median = this.frames.sort((a, b) => a - b)[FRAMES_JUDGED >> 1] ?? 0;
    this.frames = [];
    if (median > SLOW_MILLISECONDS && this.level < LEVELS.length - 1) {
      this.level++;
      if (this.steppedUp) this.finestAllowed = this.level;
      this.steppedUp = false;
    } else if (whole && median < QUICK_MILLISECONDS && this.level > this.finestAllowed) {
      this.level--;
      this.steppedUp = true;
    }
  }
}
