import { cpSync, readdirSync } from "node:fs";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";
import { catalogues } from "./catalogues.ts";
import { townFiles } from "./townFiles.ts";

const ENGINE = "node_modules/@cesium/engine";

/** What Cesium loads by address while it runs. Its picture of the Earth serves the administration's map. */
const CESIUM_FILES = {
  Workers: "Build/Workers",
  ThirdParty: "Source/ThirdParty",
  "Assets/IAU2006_XYS": "Source/Assets/IAU2006_XYS",
  "Assets/Images": "Source/Assets/Images",
  "Assets/NaturalEarth": "Source/Assets/Textures/NaturalEarthII/2",
  "Assets/approximateTerrainHeights.json": "Source/Assets/approximateTerrainHeights.json",
};

function copyCesiumFiles(): Plugin {
  return {
    name: "copy-cesium-files",
    writeBundle() {
      for (const [target, source] of Object.entries(CESIUM_FILES)) {
        cpSync(`${ENGINE}/${source}`, `dist/cesium/${target}`, { recursive: true });
      }
    },
  };
}

const server = process.env.RIDGELINE_URL ?? "http://127.0.0.1:8080";

// Every HTML file beside this one is a page. All addresses are relative, so that the pages work under any path.
export default defineConfig({
  base: "./",
  plugins: [copyCesiumFiles(), catalogues(), townFiles()],
  worker: { format: "es" },
  define: { CESIUM_BASE_URL: JSON.stringify("./cesium/") },
  build: {
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: {
      input: readdirSync(".").filter((name) => name.endsWith(".html")),
      checks: { bundlerTimings: false },
    },
  },
  server: { proxy: { "/api": server, "/cesium": server } },
  test: { environment: "happy-dom", include: ["src/**/*.test.{ts,tsx}"], globals: true },
});
