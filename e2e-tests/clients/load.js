// Loads each tileset that is named, and all its tiles, with loaders.gl. Prints a line of JSON for each: its triangles, the
// box around them on the globe, and the extensions that its tiles require.
import { Tiles3DLoader } from "@loaders.gl/3d-tiles";
import { load } from "@loaders.gl/core";
import { Matrix4 } from "@math.gl/core";

function addNode(node, parent, found) {
  const matrix = parent.clone().multiplyRight(node.matrix ?? new Matrix4().translate(node.translation ?? [0, 0, 0]));
  for (const { attributes, indices } of node.mesh?.primitives ?? []) {
    const { value, count } = attributes.POSITION;
    found.triangles += (indices?.count ?? count) / 3;
    for (let at = 0; at < 3 * count; at += 3) {
      matrix.transformAsPoint([...value.subarray(at, at + 3)]).forEach((coordinate, axis) => {
        found.box[axis] = Math.min(found.box[axis], coordinate);
        found.box[axis + 3] = Math.max(found.box[axis + 3], coordinate);
      });
    }
  }
  node.children?.forEach((child) => addNode(child, matrix, found));
}

async function addTile({ contentUrl, children = [] }, found) {
  if (contentUrl) {
    const bytes = Buffer.from(await (await fetch(contentUrl)).arrayBuffer());
    if (bytes.toString("latin1", 0, 4) === "glTF") {
      const { extensionsRequired = [] } = JSON.parse(bytes.toString("utf8", 20, 20 + bytes.readUInt32LE(12)));
      found.required = [...new Set([...found.required, ...extensionsRequired])];
      const { gltf } = await load(contentUrl, Tiles3DLoader, { worker: false, "3d-tiles": { isTileset: false } });
      gltf.scene.nodes.forEach((node) => addNode(node, new Matrix4(), found));
    } else {
      await addTileset(contentUrl, found);
    }
  }
  for (const child of children) await addTile(child, found);
}

async function addTileset(address, found) {
  await addTile((await load(address, Tiles3DLoader, { "3d-tiles": { isTileset: true } })).root, found);
}

for (const address of process.argv.slice(2)) {
  const found = { triangles: 0, box: [...Array(3).fill(Infinity), ...Array(3).fill(-Infinity)], required: [] };
  await addTileset(address, found);
  console.log(JSON.stringify(found));
}
