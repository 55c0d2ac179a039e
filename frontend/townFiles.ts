import { readdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Plugin } from "vite";

/** Lists what town.html needs in dist/town.files, so that `ridgeline tiles` can copy that page and no other. */
export function townFiles(): Plugin {
  const needed = new Set(["favicon.svg"]);
  return {
    name: "town-files",
    apply: "build",
    enforce: "post",
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type === "chunk" && output.isEntry && output.name === "town") needed.add(output.fileName);
      }
      // A set's iterator also visits what is added on the way.
      for (const name of needed) {
        const output = bundle[name];
        if (output?.type !== "chunk") continue;
        const { importedCss = [], importedAssets = [] } = output.viteMetadata ?? {};
        for (const used of [...output.imports, ...output.dynamicImports, ...importedCss, ...importedAssets]) {
          if (used in bundle) needed.add(used);
        }
      }
    },
    closeBundle() {
      const cesium = readdirSync("dist/cesium", { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !entry.parentPath.includes("NaturalEarth"))
        .map((entry) => relative("dist", join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
      writeFileSync("dist/town.files", [...needed, ...cesium].sort().join("\n"));
    },
  };
}
