import type { Api, Narrowed } from "../api/types";

/** x and y in the dataset's coordinate system, and perhaps z. */
export type Place = readonly [x: number, y: number, z?: number];
export type Point = readonly [x: number, y: number, z: number];

export type Block = Narrowed<Api["ProposalBlock"], { rings: Place[][] }>;

/** Drawn from a footprint, made of blocks, or placed from a model file. */
export type Proposal = Narrowed<
  Api["Proposal"],
  { footprint?: Place[] | null; blocks?: Block[] | null; position?: Place | null }
>;

export type Design = Narrowed<Api["Design"], { buildings: Proposal[] }>;

export type Built = Api["DesignsShown"];

export type Snapshot = Narrowed<Api["AnalysisSnapshot"], { design: Design }>;

export type Variant = Narrowed<Api["ProjectVariantView"], { design: Design }>;

export type ProtectedView = Narrowed<Api["StudyInputsView"], { from: Point; to: Point }>;

export type Project = Narrowed<Api["Project"], { views: ProtectedView[] }>;

export type PlanningFile = Narrowed<
  Api["PlanningFile"],
  {
    settings: Narrowed<
      Api["PlanningFileSettings"],
      { extent?: [west: number, south: number, east: number, north: number] }
    >;
  }
>;

/** Longitude, latitude and the datum's height at 5 by 5 places, in rows from the south-west. */
export type LatticeNodes = Narrowed<Api["PlanningLattice"], { nodes: Point[] }>;

export type Overview = Narrowed<Api["PlanningOverview"], { lattice: LatticeNodes; files: PlanningFile[] }>;

/** A parcel, a zone or a line of the city's own maps. */
export type Outline = Narrowed<Api["CityMapsOutline"], { lines: Place[][] }>;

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
  choiceLabels: string[];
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
