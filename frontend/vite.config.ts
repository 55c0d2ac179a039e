import { readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { catalogues } from "./catalogues.ts";
import { cesiumFiles } from "./cesiumFiles.ts";
import { townFiles } from "./townFiles.ts";

/** What the pages share of their own code, as far as it is needed before the city. */
const SHARED = /lucide-preact|[\\/]src[\\/](api|city|i18n|site|sun|ui)[\\/].*\.tsx?$/;

const server = process.env.RIDGELINE_URL ?? "http://127.0.0.1:8080";

// Every HTML file beside this one is a page. All addresses are relative, so that the pages work under any path.
export default defineConfig({
  base: "./",
  plugins: [cesiumFiles(), catalogues(), townFiles()],
  worker: { format: "es" },
  define: { CESIUM_BASE_URL: JSON.stringify("./cesium/") },
  build: {
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: readdirSync(".").filter((name) => name.endsWith(".html")),
      // Few files, as each six cost a round trip.
      output: {
        codeSplitting: {
          groups: [
            { name: "shared", test: SHARED, tags: ["$initial"], minShareCount: 2 },
            { name: "cesium", test: /@cesium/ },
          ],
        },
      },
      checks: { bundlerTimings: false },
    },
  },
  server: { proxy: { "/api": server, "/cesium": server } },
  test: { environment: "happy-dom", include: ["src/**/*.test.{ts,tsx}"], globals: true },
});
