/** In degrees; the heights are metres in the dataset's own height system. */
export interface DatasetBounds {
  west: number;
  south: number;
  east: number;
  north: number;
  minHeight: number;
  maxHeight: number;
  /** What takes these heights to the ellipsoid's. */
  datumHeight: number;
}

/** An entry of `GET /api/v1/datasets`. What only processing can tell is missing until the state is "ready". */
export interface Dataset {
  id: string;
  name: string;
  state: string;
  buildings: number;
  published: boolean;
  generated: boolean;
  /** Whether the public pages open on it. */
  home: boolean;
  revision: number;
  /** The one that visitors see. For staff, `revision` may be a later one. */
  publishedRevision?: number;
  /** Whether it was made in one piece from a surface raster. */
  mesh?: boolean;
  timeZone?: string | null;
  crs?: string | null;
  bounds?: DatasetBounds | null;
  lods: number[];
  notes: string[];
  publicAttributes: string[];
  /** How many buildings have faulty geometry. */
  defects?: number;
  textured?: boolean;
  /** How many buildings are still blocks that wait for their roofs. */
  waiting?: number;
  /** While the state is "processing". */
  progress?: { stage: string; done: number; total: number };
  /** Why the state is "failed". */
  problem?: string;
}

/** An entry of `GET …/revisions`. Visitors get those that were published, and not what made them. */
export interface Revision {
  number: number;
  time: string;
  published: boolean;
  buildings: number;
  changes: Record<"added" | "changed" | "removed" | "unchanged", number> | null;
  description: string | null;
  author: string | null;
}

export type ReadyDataset = Dataset & { bounds: DatasetBounds };

export function isReady(dataset: Dataset): dataset is ReadyDataset {
  return dataset.state === "ready" && Boolean(dataset.bounds);
}

/** Whether there is something to look at, if only the blocks of an import that is still running. */
export function isViewable(dataset: Dataset): dataset is ReadyDataset {
  return dataset.state !== "failed" && Boolean(dataset.bounds);
}

/** The middle in degrees, also across the antimeridian. */
export function centreOf({ west, south, east, north }: DatasetBounds): { longitude: number; latitude: number } {
  return { longitude: west + ((east - west + 360) % 360) / 2, latitude: (south + north) / 2 };
}

/** The one that a link names. Without a name it is the home city, and failing that whatever there is to see. */
export function chooseDataset<T extends Dataset>(newestFirst: readonly T[], wanted: string | undefined): T | undefined {
  if (wanted !== undefined) return newestFirst.find(({ id }) => id === wanted);
  const usable = newestFirst.filter((dataset) => isReady(dataset) || dataset.state === "processing");
  return (
    usable.find(({ home }) => home) ??
    usable.find(({ published }) => published) ??
    usable[0] ??
    newestFirst.find(({ state }) => state === "failed")
  );
}
