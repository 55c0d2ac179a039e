import { useEffect, useState } from "preact/hooks";
import { ApiError, request, send } from "../api/client";
import { useResource } from "../api/useResource";
import type { Bench, Edit } from "./model";

/** A building and the ways to change it. One edit is under way at a time. */
export function useBench(url: string, onRevised: () => void) {
  const loaded = useResource<Bench>(url);
  const [state, setState] = useState<{ bench?: Bench; busy?: boolean; failure?: unknown }>({});
  useEffect(() => setState({ bench: loaded.value }), [loaded.value]);
  const { bench, busy = false, failure } = state;

  /** Resolves to the new state, or to nothing if the edit was refused. */
  const run = async (change: (version: string) => Promise<Bench>) => {
    if (!bench || busy) return undefined;
    setState({ bench, busy: true });
    try {
      const next = await change(bench.version);
      setState({ bench: next });
      onRevised();
      return next;
    } catch (error) {
      setState({ bench, failure: error });
      return undefined;
    }
  };
  return {
    bench,
    opened: loaded.value,
    loadError: loaded.error,
    reload: loaded.reload,
    busy,
    failure,
    conflict: failure instanceof ApiError && failure.status === 409,
    apply: (edit: Edit) =>
      run((version) => request<Bench>(`${url}/edits`, { method: "POST", body: { ...edit, version } })),
    upload: (file: File, placing: Record<string, string>) =>
      run(async (version) => {
        const query = new URLSearchParams({ ...placing, version, name: file.name });
        const body = file.slice(0, file.size, "application/octet-stream");
        return (await (await send(`${url}/model?${query}`, { method: "POST", body })).json()) as Bench;
      }),
  };
}
