import type { Architecture, Part } from "./architecture";

const FLOAT = 5126;
const UNSIGNED_INT = 5125;

function linear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

/** As binary glTF. Its first scene is the building, and its second has the rooms, if there are any. */
export function toGlb({ elements, ...architecture }: Architecture): Blob {
  const chunks: ArrayBuffer[] = [];
  const bufferViews: object[] = [];
  const accessors: object[] = [];
  const materials = new Map<string, { index: number; json: object }>();
  let byteLength = 0;

  const store = ({ buffer }: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>, accessor: object) => {
    chunks.push(buffer);
    bufferViews.push({ buffer: 0, byteOffset: byteLength, byteLength: buffer.byteLength });
    byteLength += buffer.byteLength;
    return accessors.push({ bufferView: bufferViews.length - 1, ...accessor }) - 1;
  };
  const materialOf = ([red, green, blue, opacity]: NonNullable<Part["colour"]>) => {
    const baseColorFactor = [linear(red), linear(green), linear(blue), opacity];
    const json = {
      pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 },
      alphaMode: opacity < 1 ? "BLEND" : "OPAQUE",
    };
    const material = materials.get(baseColorFactor.join()) ?? { index: materials.size, json };
    materials.set(baseColorFactor.join(), material);
    return material.index;
  };

  // A model may be drawn in a map's coordinates, which floats cannot hold. So all is stored from one of its corners.
  const [x = 0, y = 0, z = 0] = elements[0]?.parts[0]?.positions ?? [];
  const primitiveOf = ({ colour, positions, indices }: Part) => {
    const yUp = new Float32Array(positions.length);
    const [min, max] = [Array<number>(3).fill(Infinity), Array<number>(3).fill(-Infinity)];
    for (let at = 0; at < yUp.length; at += 3) {
      yUp.set([(positions[at] ?? 0) - x, (positions[at + 2] ?? 0) - z, y - (positions[at + 1] ?? 0)], at);
    }
    yUp.forEach((value, at) => {
      min[at % 3] = Math.min(min[at % 3] ?? value, value);
      max[at % 3] = Math.max(max[at % 3] ?? value, value);
    });
    return {
      attributes: { POSITION: store(yUp, { componentType: FLOAT, type: "VEC3", count: yUp.length / 3, min, max }) },
      indices: store(indices.slice(), { componentType: UNSIGNED_INT, type: "SCALAR", count: indices.length }),
      material: colour && materialOf(colour),
    };
  };

  const meshes = elements.map(({ parts }) => ({ primitives: parts.map(primitiveOf) }));
  const sceneOf = (rooms: boolean) => ({
    nodes: elements.flatMap(({ kind }, index) => ((kind === "room") === rooms ? [index] : [])),
  });
  const json = JSON.stringify({
    asset: { version: "2.0", generator: "Ridgeline", extras: { architecture } },
    scene: 0,
    scenes: [sceneOf(false), sceneOf(true)].filter(({ nodes }) => nodes.length > 0),
    nodes: elements.map(({ kind, name, storey, area }, mesh) => ({
      name,
      mesh,
      translation: [x, z, -y],
      extras: { kind, storey, area },
    })),
    meshes,
    materials: materials.size > 0 ? [...materials.values()].map((material) => material.json) : undefined,
    accessors,
    bufferViews,
    buffers: [{ byteLength }],
  });
  const text = new TextEncoder().encode(json);
  const padding = " ".repeat(-text.length & 3);
  const textLength = text.length + padding.length;
  return new Blob([
    "glTF",
    new Uint32Array([2, 28 + textLength + byteLength, textLength]),
    "JSON",
    text,
    padding,
    new Uint32Array([byteLength]),
    "BIN\0",
    ...chunks,
  ]);
}
