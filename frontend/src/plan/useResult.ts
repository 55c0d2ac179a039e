import { useMemo } from "preact/hooks";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import type { Analysis, Result, Snapshot } from "./model";

export interface OpenResult {
  analysis?: Analysis;
  result?: Result;
  /** The variant as it was analysed. */
  snapshot?: Snapshot;
  error?: unknown;
}

/** The result with one map: the layer of an id, or else the first. */
function showing(result: Result, id: string | undefined): Result {
  const layer = result.layers?.find((one) => one.id === id) ?? result.layers?.[0];
  if (!layer) return result;
  const { scale, raster, patches, features } = layer;
  return { ...result, layer: layer.id, scale, raster, patches, features: [...features, ...result.features] };
}

/** Follows an analysis until it has ended, and then reads its result. */
export function useResult(dataset: string, id: string | undefined, layer: string | undefined): OpenResult {
  const url = id && apiUrl`datasets/${dataset}/analyses/${id}`;
  const analysis = useResource<Analysis>(url, ({ state }) => state === "queued" || state === "running");
  const result = useResource<Result>(url && analysis.value?.state === "done" ? `${url}/result` : undefined);
  const snapshot = useResource<Snapshot>(url && `${url}/variant`);
  const shown = useMemo(() => result.value && showing(result.value, layer), [result.value, layer]);
  return {
    analysis: analysis.value,
    result: shown,
    snapshot: snapshot.value,
    error: analysis.error ?? result.error,
  };
}
