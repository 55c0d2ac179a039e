// Arguments: a folder, then IFC files. Writes the glTF that the page /plan would upload for each.
import { readFileSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { IfcAPI } from "web-ifc";
import { toGlb } from "../../frontend/src/plan/ifc/glb.ts";
import { readIfc } from "../../frontend/src/plan/ifc/read.ts";
import { unpack } from "../../frontend/src/plan/ifc/unpack.ts";

const [folder, ...files] = process.argv.slice(2);
const api = new IfcAPI();
await api.Init();
for (const file of files) {
  const start = process.cpuUsage();
  const glb = toGlb(readIfc(api, unpack(readFileSync(file))));
  const { name } = parse(file);
  console.log(`${name}: ${(process.cpuUsage(start).user / 1e6).toFixed(1)} s of CPU, ${(glb.size / 1e6).toFixed(1)} MB of glTF`);
  writeFileSync(join(folder, `${name}.glb`), new Uint8Array(await glb.arrayBuffer()));
}
