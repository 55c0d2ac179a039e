import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { spanAround } from "./steadyShadows";

const TEXELS = 512;

test("a place keeps its spot within a texel while the view slides and widens", () => {
  const spots = [...Array(200).keys()].map((frame) => {
    const [least, most] = [3_900_000 + 0.137 * frame, 3_900_100 + 0.2 * frame];
    const [from, to] = spanAround([most, least], TEXELS);
    expect(from).toBeLessThanOrEqual(least);
    expect(to).toBeGreaterThanOrEqual(most);
    expect(to - from).toBeLessThan(1.42 * (most - least));
    return (((3_900_050.3 - from) / (to - from)) * TEXELS) % 1;
  });
  expect(Math.max(...spots) - Math.min(...spots)).toBeLessThan(1e-4);
});

test.each([
  "this._needsUpdate",
  "shadowMap._sceneCamera",
  "Cartesian4.unpack(splits, 1, shadowMap._cascadeSplits[1])",
  "shadowMap._cascadeMatrices[i]",
  "shadowMap._passes[i]",
  "Matrix4.multiply(pass.textureOffsets, cascadeMatrix, cascadeMatrix)",
  "cascadeCamera.getViewProjection()",
])("Cesium's shadow map still has %s", (part) => {
  expect(readFileSync("node_modules/@cesium/engine/Source/Scene/ShadowMap.js", "utf8")).toContain(part);
});
