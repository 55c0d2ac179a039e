import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXCHANGES } from "./shadowShader";

const source = (path: string) => readFileSync(`node_modules/@cesium/engine/Source/${path}`, "utf8");

test.each(EXCHANGES.map(([line]) => line))("Cesium's shadow shader still has the line %s", (line) => {
  expect(source("Scene/ShadowMapShader.js")).toContain(line);
});

test("the globe still calls its material where the pictures' colour is named as the ground's shader expects", () => {
  expect(source("Shaders/GlobeFS.glsl")).toMatch(
    /czm_getMaterial\(materialInput\);[^#]*color = alphaBlend\(materialColor, color\)/,
  );
});

test("the scene still measures the ground under the camera anew when it is marked so", () => {
  expect(source("Scene/Scene.js")).toContain("if (this._globeHeightDirty)");
});
