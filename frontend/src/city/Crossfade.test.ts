import { Cartesian3, Matrix4, type Scene } from "@cesium/engine";
import { afterEach, expect, test, vi } from "vitest";
import { Crossfade } from "./Crossfade";

const [COARSE, FINE] = [new Set(["block"]), new Set(["house", "shed"])];

/** A scene whose canvases hold the name of a frame in place of pixels. */
function stage(reducedMotion = false) {
  vi.stubGlobal("matchMedia", () => ({ matches: reducedMotion }));
  vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockImplementation(function (this: HTMLCanvasElement) {
    return { drawImage: (from: HTMLCanvasElement) => (this.title = from.title) } as never;
  });
  const fading = { playState: "running", onfinish: () => undefined, finish: () => fading.onfinish() };
  HTMLCanvasElement.prototype.animate = () => fading as never;
  const canvas = document.createElement("div").appendChild(document.createElement("canvas"));
  const camera = { viewMatrix: Matrix4.IDENTITY.clone() };
  const crossfade = new Crossfade({ canvas, camera } as Scene);
  return {
    fading,
    move: (metres: number) => Matrix4.fromTranslation(new Cartesian3(metres, 0, 0), camera.viewMatrix),
    draw: (name: string, tiles: ReadonlySet<string>, isLoading: boolean) => {
      canvas.title = name;
      crossfade.follow(tiles, isLoading);
    },
    veil: () => canvas.parentElement?.querySelector<HTMLElement>(".crossfade")?.title,
  };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("the last frame of a level lies over the next until it has faded", () => {
  const { draw, veil, fading } = stage();
  draw("opening", COARSE, false);
  draw("waiting", COARSE, true);
  expect(veil()).toBeUndefined();
  draw("arrived", FINE, false);
  expect(veil()).toBe("waiting");
  fading.finish();
  expect(veil()).toBeUndefined();
});

test("a camera that moves takes the veil away, and gets none", () => {
  const { draw, veil, move } = stage();
  for (const tiles of [COARSE, COARSE, FINE]) draw("still", tiles, true);
  move(1);
  draw("moving", COARSE, true);
  expect(veil()).toBeUndefined();
});

test("a camera that only trembles in the last digits counts as resting", () => {
  const { draw, veil, move } = stage();
  for (const [frame, tiles] of [COARSE, COARSE, FINE].entries()) {
    move(1e-9 * frame);
    draw(`frame ${frame}`, tiles, true);
  }
  expect(veil()).toBe("frame 1");
});

test("who wants less motion gets the new level at once", () => {
  const { draw, veil } = stage(true);
  for (const tiles of [COARSE, COARSE, FINE]) draw("still", tiles, true);
  expect(veil()).toBeUndefined();
});
