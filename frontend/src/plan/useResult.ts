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

/** Follows an analysis until it has ended, and then reads its result. */
export function useResult(dataset: string, id: string | undefined): OpenResult {
  const url = id && apiUrl`datasets/${dataset}/analyses/${id}`;
  const analysis = useResource<Analysis>(url, ({ state }) => state === "queued" || state === "running");
  const result = useResource<Result>(url && analysis.value?.state === "done" ? `${url}/result` : undefined);
  const snapshot = useResource<Snapshot>(url && `${url}/variant`);
  return {
    analysis: analysis.value,
    result: result.value,
    snapshot: snapshot.value,
    error: analysis.error ?? result.error,
  };
}
