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

export type NoiseWall = Narrowed<Api["NoiseWall"], { line: Place[] }>;
export type TrafficChange = Narrowed<Api["TrafficChange"], { place: Place }>;
export type TreeChange = Narrowed<Api["TreeChange"], { place: Place }>;

/** A design that was stored or left unsaved by an earlier version lacks walls, traffic and trees. */
export type Design = Omit<Narrowed<Api["Design"], { buildings: Proposal[] }>, "walls" | "traffic" | "trees"> & {
  trees?: TreeChange[];
  walls?: NoiseWall[];
  traffic?: TrafficChange[];
};

export type Built = Api["DesignsShown"];

export type Snapshot = Omit<Api["AnalysisSnapshot"], "design"> & { design: Design };

export type Variant = Omit<Api["ProjectVariantView"], "design"> & { design: Design };

export type ProtectedView = Narrowed<Api["StudyInputsView"], { from: Point; to: Point }>;

export type Viewpoint = Narrowed<Api["Viewpoint"], { place: Place }>;
export type Project = Narrowed<Api["Project"], { views: ProtectedView[]; viewpoints: Viewpoint[] }>;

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

export type Parameter = Narrowed<Api["Parameter"], { fallback: number | string | null }>;

export type Value = string | number | Place | Place[] | undefined;

export type Kind = Narrowed<Api["AnalysisKind"], { parameters: Parameter[] }>;

export type Fact = Api["ResultFact"];

export type Analysis = Narrowed<Api["StoredAnalysis"], { parameters: Record<string, Value> }>;

export type Scale = Api["Scale"];

/** A place without a value is NaN on the server, and null in JSON. */
interface Samples {
  values: (number | null)[];
}

export type Raster = Omit<Api["ResultRaster"], "values"> & Samples;

export type Patches = Omit<Api["ResultPatches"], "values"> & Samples;

export type Feature = Narrowed<
  Api["Feature"],
  {
    shape: "point" | "line" | "polygon";
    /** With a base, a polygon is the top of a column. */
    properties: { base?: number; width?: number; streamline?: boolean };
  }
>;

export type Drawing = Api["Drawing"];

export type Table = Narrowed<Api["ResultTable"], { rows: (string | number)[][] }>;

interface Maps {
  raster: Raster | null;
  patches: Patches | null;
  features: Feature[];
}

/** An old result lacks what is `replaced`. */
type Massing = Omit<Narrowed<Api["ResultMassing"], { blocks: Block[] }>, "replaced"> & { replaced?: string[] };

/** One of a result's several maps. */
export type Layer = Omit<Api["ResultLayer"], keyof Maps> & Maps;

export type Result = Omit<
  Narrowed<Api["Result"], { tables: Table[]; backdrop: Feature[] }>,
  keyof Maps | "layers" | "massing" | "certainty" | "presentation"
> &
  Maps & {
    massing: Massing | null;
    /** A result is served as it was stored, and an old one lacks these. */
    layers?: Layer[];
    certainty?: string;
    presentation?: Api["Presentation"];
    /** The id of the layer that is shown. */
    layer?: string;
  };
