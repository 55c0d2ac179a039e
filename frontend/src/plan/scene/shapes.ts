import {
  Cartesian3,
  ClassificationType,
  Color,
  GeometryInstance,
  GroundPolylineGeometry,
  GroundPolylinePrimitive,
  Material,
  PointPrimitiveCollection,
  PolylineCollection,
  PolylineMaterialAppearance,
} from "@cesium/engine";
import { pointAt, points, sides } from "../geometry";
import type { Lattice } from "../Lattice";
import type { Built, Feature, Outline, Place, Point, Result, TreeChange } from "../model";
import { sizeOf } from "../trees";
import { bandOf } from "../values";
import { Mesh, normalOf, onGlobe } from "./Mesh";

/** What a scene's primitives are, as far as this page cares. */
export type Shapes = (object | undefined)[];

const PROPOSED = { roof: "#4db8d8", wall: "#a5e0f2", window: "#35637a", storeyLine: "#4fa3c2", crown: "#45bfa6" };
const FELLED = "#d5361e";
export const ACCENT = "#0f6f8c";

/** In metres: patches float this far off their walls, so that the two do not flicker. */
const FLOAT = 0.12;

function paint(colour: string): Material {
  return Material.fromType("Color", { color: Color.fromCssColorString(colour) });
}

/** A storey of a wall: the line of its floor, and its windows. They lie nearer the wall than any result's patches. */
function addRow(mesh: Mesh, { left, right, floor, windows }: Built["windowRows"][number]): void {
  const [x = 0, y = 0] = left;
  const [east, north] = [(right[0] ?? 0) - x, (right[1] ?? 0) - y];
  const off = FLOAT / 2 / Math.hypot(east, north);
  const patch = (from: number, to: number, low: number, high: number, colour: string) => {
    const at = (share: number, up: number): Point => [
      x + share * east + off * north,
      y + share * north - off * east,
      floor + up,
    ];
    mesh.triangle(at(from, low), at(to, low), at(to, high), colour, true);
    mesh.triangle(at(from, low), at(to, high), at(from, high), colour, true);
  };
  patch(0, 1, 0, 0.15, PROPOSED.storeyLine);
  for (let bay = 0; bay < windows; bay++) patch((bay + 0.2) / windows, (bay + 0.8) / windows, 0.7, 2, PROPOSED.window);
}

export function proposals(built: readonly Built[], lattice: Lattice): Shapes {
  const mesh = new Mesh(lattice);
  for (const { triangles, colours, windowRows } of built) {
    const paints = colours.flatMap(({ colour, triangles: count }) => Array<string | null>(count).fill(colour));
    for (let at = 0; at < triangles.length / 3; at += 3) {
      const [a, b, c] = [pointAt(triangles, at), pointAt(triangles, at + 1), pointAt(triangles, at + 2)];
      mesh.triangle(a, b, c, paints[at / 3] ?? (normalOf(a, b, c)[2] > 0.2 ? PROPOSED.roof : PROPOSED.wall), true);
    }
    for (const row of windowRows) addRow(mesh, row);
  }
  return [mesh.toPrimitive(true)];
}

/** Adds a body that is round in plan. Each ring, from the lowest, is a radius and a height above the foot. */
function addRound(mesh: Mesh, [x, y, z]: Point, rings: readonly (readonly [number, number])[], colour: string): void {
  const at = ([radius, up]: readonly [number, number], sector: number): Point => [
    x + radius * Math.cos((sector * Math.PI) / 6),
    y + radius * Math.sin((sector * Math.PI) / 6),
    z + up,
  ];
  for (const [low, high] of sides(rings, false)) {
    for (let sector = 0; sector < 12; sector++) {
      mesh.triangle(at(low, sector), at(low, sector + 1), at(high, sector + 1), colour, true);
      mesh.triangle(at(low, sector), at(high, sector + 1), at(high, sector), colour, true);
    }
  }
}

/** New trees, and a red veil over each that is felled: the city's tiles still hold it. */
export function trees(changes: readonly TreeChange[], footOf: (place: Place) => Point, lattice: Lattice): Shapes {
  const [planted, felled] = [new Mesh(lattice), new Mesh(lattice, 0.55)];
  for (const tree of changes) {
    const { trunk, height, radius } = sizeOf(tree);
    const foot = footOf(tree.place);
    const crown = (margin: number) =>
      Array.from({ length: 7 }, (_, ring) => {
        const tilt = (ring * Math.PI) / 6;
        return [
          margin * radius * Math.sin(tilt),
          (height + trunk - margin * (height - trunk) * Math.cos(tilt)) / 2,
        ] as const;
      });
    if (tree.felled) addRound(felled, foot, crown(1.2), FELLED);
    else {
      addRound(planted, foot, crown(1), PROPOSED.crown);
      addRound(
        planted,
        foot,
        [
          [0.25, -0.5],
          [0.15, trunk + 0.5],
        ],
        PROPOSED.window,
      );
    }
  }
  return [planted.toPrimitive(true), felled.toPrimitive(false)];
}

export function dots(places: readonly Point[], colour: string, lattice: Lattice): Shapes {
  const collection = new PointPrimitiveCollection();
  for (const place of places) {
    collection.add({
      position: onGlobe(lattice, place),
      color: Color.fromCssColorString(colour),
      pixelSize: 9,
      outlineColor: Color.WHITE,
      outlineWidth: 2,
      disableDepthTestDistance: Infinity,
    });
  }
  return [collection];
}

export function line(places: readonly Point[], colour: string, lattice: Lattice): Shapes {
  if (places.length < 2) return [];
  const collection = new PolylineCollection();
  collection.add({
    positions: places.map(([x, y, z]) => onGlobe(lattice, [x, y, z + FLOAT])),
    width: 4,
    material: paint(colour),
  });
  return [collection];
}

/** Parcels and zones, on the terrain. */
export function boundaries(outlines: readonly Outline[], lattice: Lattice): Shapes {
  const geometryInstances = outlines
    .flatMap(({ lines }) => lines)
    .map((corners) => {
      const positions = corners.map((corner) => onGlobe(lattice, corner));
      return new GeometryInstance({ geometry: new GroundPolylineGeometry({ positions, width: 2 }) });
    });
  const appearance = new PolylineMaterialAppearance({ material: paint("#8a4f9e") });
  return outlines.length === 0
    ? []
    : [
        new GroundPolylinePrimitive({
          geometryInstances,
          appearance,
          classificationType: ClassificationType.TERRAIN,
          allowPicking: false,
        }),
      ];
}

/** A polygon as a fan, and if it has a base, with walls down to that. */
function addFace({ rings, colour, properties: { base } }: Feature, mesh: Mesh): void {
  const corners = points(rings[0] ?? []);
  const { x, y, z } = corners.reduce(
    (sum, corner) => Cartesian3.add(sum, new Cartesian3(...corner), sum),
    new Cartesian3(),
  );
  for (const [a, b] of sides(corners, true)) {
    mesh.triangle([x / corners.length, y / corners.length, z / corners.length], a, b, colour, false);
    if (base !== undefined) {
      mesh.triangle([a[0], a[1], base], [b[0], b[1], base], b, colour, true);
      mesh.triangle([a[0], a[1], base], b, a, colour, true);
    }
  }
}

/** All of a result that does not lie on the ground, and does not move. */
export function findings({ patches, scale, features }: Result, lattice: Lattice): Shapes {
  const [solid, clear] = [new Mesh(lattice), new Mesh(lattice, 0.45)];
  patches?.values.forEach((value, index) => {
    const [[x, y, z], normal] = [pointAt(patches.places, index), pointAt(patches.normals, index)];
    if (value !== null && scale) {
      solid.square(
        [x + FLOAT * normal[0], y + FLOAT * normal[1], z + FLOAT * normal[2]],
        normal,
        patches.size,
        bandOf(scale, value).colour,
      );
    }
  });
  const marks = features
    .filter(({ draped, properties }) => !draped && !properties.streamline)
    .flatMap((feature) => {
      if (feature.shape !== "polygon")
        return (feature.shape === "line" ? line : dots)(points(feature.rings[0] ?? []), feature.colour, lattice);
      addFace(feature, feature.properties.base === undefined ? clear : solid);
      return [];
    });
  return [solid.toPrimitive(false), clear.toPrimitive(false), ...marks];
}
