import * as ifc from "web-ifc";
import { IfcError, type Architecture, type Element, type Part, type Storey } from "./architecture";
import { Entities, numberOf, numbersOf, textOf, type Entity } from "./Entities";
import { whereaboutsOf } from "./whereabouts";

/** These may have a body, and are yet no part of a building. */
const LEFT_OUT = [
  ifc.IFCSITE,
  ifc.IFCSPACE,
  ifc.IFCSPATIALZONE,
  ifc.IFCEXTERNALSPATIALELEMENT,
  ifc.IFCOPENINGELEMENT,
  ifc.IFCANNOTATION,
  ifc.IFCGRID,
  ifc.IFCGEOGRAPHICELEMENT,
  ifc.IFCVIRTUALELEMENT,
];

const KINDS = [
  [ifc.IFCWALL, "wall"],
  [ifc.IFCROOF, "roof"],
  [ifc.IFCWINDOW, "window"],
  [ifc.IFCDOOR, "door"],
  [ifc.IFCPLATE, "plate"],
] as const;

/** Deeper than any building nests its parts, so that a loop ends. */
const DEEPEST = 20;

/** web-ifc gives six numbers for a vertex, and has y up. */
function partOf({ api, model }: Entities, placed: ifc.PlacedGeometry): Part {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()).slice();
  const matrix = placed.flatTransformation;
  const positions = new Float64Array(vertices.length / 2);
  for (let at = 0; at < positions.length; at += 3) {
    const row = (n: number) =>
      [0, 1, 2].reduce((sum, k) => sum + (matrix[4 * k + n] ?? 0) * (vertices[2 * at + k] ?? 0), matrix[12 + n] ?? 0);
    positions.set([row(0), -row(2), row(1)], at);
  }
  geometry.delete();
  const { x, y, z, w } = placed.color;
  return { colour: placed.hasColor ? [x, y, z, w] : undefined, positions, indices };
}

function partsOf(entities: Entities, { geometries }: ifc.FlatMesh): Part[] {
  return Array.from({ length: geometries.size() }, (_, index) => geometries.get(index))
    .filter(({ geomType }) => geomType === ifc.GEOM_TRIANGLES)
    .map((placed) => partOf(entities, placed))
    .filter(({ indices }) => indices.length > 0);
}

/** In square metres: the first of some quantities that the architect states. */
function areaOf(entities: Entities, owner: Entity, ...names: string[]): number | undefined {
  const quantities = entities.setsOf(owner).flatMap(({ Quantities }) => entities.list(Quantities));
  const stated = names
    .map((name) => numberOf(quantities.find(({ Name }) => textOf(Name) === name)?.AreaValue))
    .find(Boolean);
  return stated && stated * entities.projectUnit("AREAUNIT");
}

/** What each thing stands in, or is a part of. */
function parentsOf(entities: Entities): Map<number, number | undefined> {
  return new Map([
    ...entities
      .all(ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE)
      .flatMap((one) => numbersOf(one.RelatedElements).map((id) => [id, numberOf(one.RelatingStructure)] as const)),
    ...entities
      .all(ifc.IFCRELAGGREGATES)
      .flatMap((one) => numbersOf(one.RelatedObjects).map((id) => [id, numberOf(one.RelatingObject)] as const)),
  ]);
}

/** A storey's own elevation counts from its building, so its placement is asked. */
function storeyOf(entities: Entities, storey: Entity): Storey {
  const placement = numberOf(storey.ObjectPlacement);
  const placed = placement && entities.api.GetWorldTransformMatrix(entities.model, placement)[14];
  return {
    name: textOf(storey.Name),
    elevation: (placed || (numberOf(storey.Elevation) ?? 0)) * entities.projectUnit("LENGTHUNIT"),
    grossArea: areaOf(entities, storey, "GrossFloorArea"),
  };
}

function architectureOf(entities: Entities): Architecture {
  const { api, model } = entities;
  const levels = entities.all(ifc.IFCBUILDINGSTOREY);
  const parents = parentsOf(entities);
  const levelOf = (id: number | undefined, depth = 0): number | undefined => {
    const index = levels.findIndex(({ expressID }) => expressID === id);
    return index >= 0 ? index : id && depth < DEEPEST ? levelOf(parents.get(id), depth + 1) : undefined;
  };
  const leftOut = new Set(LEFT_OUT.flatMap((type) => entities.ids(type)));
  const kinds = new Map(KINDS.flatMap(([type, kind]) => entities.ids(type).map((id) => [id, kind] as const)));
  const elements: Element[] = [];

  api.StreamAllMeshes(model, (mesh) => {
    const id = mesh.expressID;
    if (leftOut.has(id)) return;
    const entity = entities.get(id);
    // A wall or a roof may be made of parts, and a roof may be a slab.
    const kind =
      kinds.get(id) ?? (textOf(entity?.PredefinedType) === "ROOF" ? "roof" : kinds.get(parents.get(id) ?? 0));
    elements.push({
      kind: kind ?? "other",
      name: textOf(entity?.Name),
      storey: levelOf(id),
      parts: partsOf(entities, mesh),
    });
  });
  api.StreamAllMeshesWithTypes(model, [ifc.IFCSPACE], (mesh) => {
    const room = entities.get(mesh.expressID);
    if (!room || /^(EXTERNAL|GFA)$/.test(textOf(room.PredefinedType ?? room.InteriorOrExteriorSpace))) return;
    elements.push({
      kind: "room",
      name: [...new Set([textOf(room.Name), textOf(room.LongName)])].filter(Boolean).join(" "),
      storey: levelOf(room.expressID),
      area: areaOf(entities, room, "NetFloorArea", "GrossFloorArea"),
      parts: partsOf(entities, mesh),
    });
  });
  return {
    ...whereaboutsOf(entities),
    storeys: levels.map((level) => storeyOf(entities, level)),
    elements: elements.filter(({ parts }) => parts.length > 0),
  };
}

/** Reads the text of an IFC file, with an `api` that has been initialised. */
export function readIfc(api: ifc.IfcAPI, bytes: Uint8Array): Architecture {
  // web-ifc takes what there is of a cut-off file for the whole building.
  if (!new TextDecoder().decode(bytes.subarray(-10_000)).includes("END-ISO-10303-21")) throw new IfcError("cutOff");
  api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(bytes);
  if (model < 0) throw new IfcError("schema");
  try {
    const architecture = architectureOf(new Entities(api, model));
    if (architecture.elements.every(({ kind }) => kind === "room")) throw new IfcError("empty");
    return architecture;
  } finally {
    api.CloseModel(model);
  }
}
