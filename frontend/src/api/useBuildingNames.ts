import { useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "./client";

/** In characters: a server takes only so long an address. */
const LONGEST_QUERY = 3000;

function queriesFor(ids: readonly string[]): string[] {
  const queries: string[] = [];
  for (const id of ids) {
    const pair = `building=${encodeURIComponent(id)}`;
    const last = queries.pop();
    queries.push(...(!last ? [pair] : last.length + pair.length < LONGEST_QUERY ? [`${last}&${pair}`] : [last, pair]));
  }
  return queries;
}

/** The addresses of some buildings, by id. A building goes by its id until they come, or if they do not. */
export function useBuildingNames(dataset: string, ids: readonly string[]): ReadonlyMap<string, string> {
  const [names, setNames] = useState<ReadonlyMap<string, string>>(new Map());
  const queries = queriesFor(ids).join(" ");
  useEffect(() => {
    if (!queries) return;
    const abort = new AbortController();
    const url = apiUrl`datasets/${dataset}/addresses/buildings`;
    Promise.all(
      queries.split(" ").map((query) => request<Record<string, string>>(`${url}?${query}`, { signal: abort.signal })),
    ).then(
      (answers) => setNames(new Map(answers.flatMap((answer) => Object.entries(answer)))),
      () => undefined,
    );
    return () => abort.abort();
  }, [dataset, queries]);
  return names;
}
