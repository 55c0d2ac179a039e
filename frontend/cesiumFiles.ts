import { cpSync } from "node:fs";
import { build, type Plugin } from "vite";

const ENGINE = "node_modules/@cesium/engine";

/** What Cesium loads by address while it runs. Its picture of the Earth serves the administration's map. */
const FILES = {
  Workers: "Build/Workers",
  ThirdParty: "Source/ThirdParty",
  "Assets/IAU2006_XYS": "Source/Assets/IAU2006_XYS",
  "Assets/Images": "Source/Assets/Images",
  "Assets/NaturalEarth": "Source/Assets/Textures/NaturalEarthII/2",
  "Assets/approximateTerrainHeights.json": "Source/Assets/approximateTerrainHeights.json",
};

/** Every view of a city waits for these. As Cesium delivers them, each loads up to twenty more files. */
const TERRAIN_WORKERS = [
  "createVerticesFromQuantizedTerrainMesh",
  "upsampleQuantizedTerrainMesh",
  "incrementallyBuildTerrainPicker",
];

function bundleWorker(name: string): Promise<unknown> {
  return build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      outDir: "dist/cesium/Workers",
      emptyOutDir: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input: `${ENGINE}/Build/Workers/${name}.js`, output: { entryFileNames: `${name}.js` } },
    },
  });
}

/** Puts Cesium's files beside the pages, and sees to it that no page waits for Cesium before it shows anything. */
export function cesiumFiles(): Plugin {
  return {
    name: "cesium-files",
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk" && chunk.isEntry && chunk.imports.some((name) => name.startsWith("assets/cesium-")))
          this.error(`The page "${chunk.name}" imports Cesium. Load that part of it with import().`);
      }
    },
    async writeBundle() {
      for (const [target, source] of Object.entries(FILES)) {
        cpSync(`${ENGINE}/${source}`, `dist/cesium/${target}`, { recursive: true });
      }
      await Promise.all(TERRAIN_WORKERS.map(bundleWorker));
    },
  };
}
