import * as Cesium from "@cesium/engine";

/** The part of one of Cesium's undeclared classes that is used here. */
export interface LoadPlan {
  primitive: { indices?: { typedArray?: Uint8Array | Uint16Array | Uint32Array } };
  postProcess: (this: LoadPlan, context: unknown) => void;
}

/**
 * Cesium shares a tile's indices among all tilesets that have its address, and rewrites them in place to draw edges. A new
 * revision, which keeps most tiles of the one on the screen, would get them rewritten twice, and show long streaks.
 */
export function giveEachTileItsOwnIndices(): void {
  const plan = (Cesium as unknown as { PrimitiveLoadPlan: { prototype: LoadPlan } }).PrimitiveLoadPlan.prototype;
  const { postProcess } = plan;
  plan.postProcess = function (context) {
    const { indices } = this.primitive;
    if (indices?.typedArray) indices.typedArray = indices.typedArray.slice();
    postProcess.call(this, context);
  };
}
