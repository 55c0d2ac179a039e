/** x and y in the dataset's coordinate system, and perhaps z. */
export type Place = readonly [x: number, y: number, z?: number];
export type Point = readonly [x: number, y: number, z: number];

export interface Block {
  rings: Place[][];
  base: number;
  top: number;
}

/** Drawn from a footprint, made of blocks, or placed from a model file. */
export interface Proposal {
  /** Stays while the name changes. */
  id?: string | null;
  name: string;
  footprint?: Place[] | null;
  storeys?: number | null;
  storeyHeight?: number | null;
  height?: number | null;
  roof?: string | null;
  pitch?: number | null;
  blocks?: Block[] | null;
  file?: string | null;
  position?: Place | null;
  unit?: string | null;
  upAxis?: string | null;
  rotation?: number | null;
  lift?: number | null;
}

export interface Design {
  buildings: Proposal[];
  demolished: string[];
}

export interface Built {
  name: string;
  height: number;
  footprintArea: number;
  floorArea: number;
  volume: number;
  placed: boolean;
  triangles: number[];
}

export interface Snapshot {
  design: Design;
  built: Built[];
}

export interface Variant extends Snapshot {
  id: string;
  name: string;
  version: number;
}

export interface ProtectedView {
  name: string;
  from: Point;
  to: Point;
  width: number;
}

export interface Project {
  id: string;
  name: string;
  version: number;
  views: ProtectedView[];
  variants: { id: string; name: string }[];
}

export interface PlanningFile {
  id: string;
  kind: string;
  name: string;
  settings: {
    url?: string;
    layer?: string;
    matrixSet?: string;
    credit?: string;
    extent?: [west: number, south: number, east: number, north: number];
    placed?: boolean;
    /** The likeliest one of a model. */
    unit?: string;
  };
}

/** Longitude, latitude and the datum's height at 5 by 5 places, in rows from the south-west. */
export interface LatticeNodes {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  nodes: Point[];
}

export interface Overview {
  lattice: LatticeNodes;
  rules: { id: string; name: string; measure: string }[];
  files: PlanningFile[];
}

/** A parcel, a zone or a line of the city's own maps. */
export interface Outline {
  name: string;
  closed: boolean;
  lines: Place[][];
}

export interface Parameter {
  name: string;
  label: string;
  type: "NUMBER" | "DATE" | "TIME" | "CHOICE" | "TEXT" | "POINT" | "POINTS" | "AREA" | "FILE" | "RULE" | "BUILDING";
  required: boolean;
  fallback: number | string | null;
  min: number;
  max: number;
  unit: string;
  choices: string[];
  hint: string;
  fileKind: string;
  /** Whether the form shows it at once. */
  prominent: boolean;
  /** Whether the area around the view is sent, where neither the user nor a variant says where. */
  aroundView: boolean;
}

export type Value = string | number | Place | Place[] | undefined;

export interface Kind {
  id: string;
  title: string;
  hint: string;
  parameters: Parameter[];
}

export interface Fact {
  label: string;
  value: string;
}

export interface Analysis {
  id: string;
  kind: string;
  state: "queued" | "running" | "done" | "failed";
  project?: string;
  variant?: string;
  subject: string;
  parameters: Record<string, Value>;
  created: string;
  progress?: { stage: string; done: number; total: number };
  problem?: string;
  outcome?: { title: string; summary: string; verdict: string | null; formats: string[]; provenance: Fact[] };
}

export interface Scale {
  label: string;
  unit: string;
  classes: boolean;
  bands: { from: number; colour: string; label: string }[];
}

export interface Raster {
  grid: { west: number; north: number; cell: number; columns: number; rows: number };
  values: (number | null)[];
}

export interface Patches {
  size: number;
  places: number[];
  normals: number[];
  values: (number | null)[];
  labels: string[];
}

export interface Feature {
  shape: "point" | "line" | "polygon";
  /** x, y, z triples. */
  rings: number[][];
  draped: boolean;
  colour: string;
  label: string;
  /** With a base, a polygon is the top of a column. */
  properties: { base?: number; width?: number };
}

export interface Drawing {
  title: string;
  width: number;
  height: number;
  strokes: { points: number[]; colour: string; width: number }[];
  texts: { x: number; y: number; text: string }[];
}

export interface Table {
  id: string;
  title: string;
  columns: string[];
  rows: (string | number)[][];
}

/** One of a result's several maps. */
export interface Layer extends Pick<Result, "title" | "scale" | "raster" | "patches" | "features"> {
  id: string;
}

export interface Result {
  layers?: Layer[];
  /** The id of the layer that is shown. */
  layer?: string;
  title: string;
  summary: string;
  verdict: "pass" | "fail" | null;
  facts: Fact[];
  tables: Table[];
  scale: Scale | null;
  raster: Raster | null;
  patches: Patches | null;
  features: Feature[];
  marks: Record<string, string>;
  drawings: Drawing[];
  method: string[];
  warnings: string[];
  backdrop: Feature[];
  massing: { blocks: Block[]; demolished: string[]; replaced?: string[] } | null;
}
