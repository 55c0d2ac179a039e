import type { Api } from "./types";

/** In degrees; the heights are metres in the dataset's own height system. */
export type DatasetBounds = Api["DatasetViewBox"];

/** An entry of `GET /api/v1/datasets`. What only processing can tell is null until the state is "ready". */
export type Dataset = Api["DatasetView"];

/** An entry of `GET …/revisions`. Visitors get those that were published, and not what made them. */
export type Revision = Api["HistoryRevisionView"];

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
