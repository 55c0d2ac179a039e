import * as Cesium from "@cesium/engine";
import { expect, test } from "vitest";
import { giveEachTileItsOwnIndices, type LoadPlan } from "./ownIndices";

test("drawing a tile's edges leaves the indices that another tileset shares as they are", () => {
  giveEachTileItsOwnIndices();
  // A tetrahedron: its edges need different values at one corner, which is therefore copied.
  const shared = Uint16Array.of(0, 1, 2, 2, 1, 3, 0, 2, 3, 0, 3, 1);
  const before = [...shared];
  const primitive = { indices: { typedArray: shared }, attributes: [{ count: 4 }] };
  const { PrimitiveLoadPlan } = Cesium as unknown as { PrimitiveLoadPlan: new (primitive: object) => LoadPlan };
  const plan = Object.assign(new PrimitiveLoadPlan(primitive), {
    needsOutlines: true,
    outlineIndices: [0, 1, 1, 2, 2, 0, 1, 3, 2, 3, 0, 3],
  });

  // The edges are made before the buffers, for which there is no WebGL here.
  expect(() => plan.postProcess(undefined)).toThrow();

  expect([...primitive.indices.typedArray]).not.toEqual(before);
  expect([...shared]).toEqual(before);
});
