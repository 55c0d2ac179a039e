import { useEffect, useState } from "preact/hooks";
import { ApiError, request, send } from "../api/client";
import { useResource } from "../api/useResource";
import { useAction } from "../ui";
import type { EditorView, Edit } from "./model";

/** Sends a change with these query parameters. */
type Change = (terms: Record<string, string>) => Promise<EditorView>;

/** Hears the new state, or nothing if the change was refused. */
type Listener = (next?: EditorView) => void;

const QUESTIONED = 428;

/** A building and the ways to change it. One edit is under way at a time, and none is published. */
export function useEditorView(url: string, onRevised: () => void) {
  const loaded = useResource<EditorView>(url);
  const action = useAction();
  const [state, setState] = useState<{ bench?: EditorView; failure?: unknown; confirm?: () => void }>({});
  useEffect(() => setState({ bench: loaded.value }), [loaded.value]);
  const { bench, failure, confirm } = state;

  const run = (change: Change, listener: Listener, confirmed = false) =>
    action.run(async () => {
      setState({ bench });
      try {
        const next = await change({ publish: "false", confirm: String(confirmed) });
        setState({ bench: next });
        onRevised();
        listener(next);
      } catch (error) {
        const questioned = error instanceof ApiError && error.status === QUESTIONED;
        setState({ bench, failure: error, confirm: questioned ? () => run(change, listener, true) : undefined });
        listener();
      }
    });
  const version = bench?.version ?? "";
  return {
    bench,
    opened: loaded.value,
    loadError: loaded.error,
    reload: loaded.reload,
    busy: action.busy,
    failure,
    conflict: failure instanceof ApiError && failure.status === 409,
    /** Sends the last change again, if the server has questioned it. */
    confirm,
    apply: (edit: Edit, listener: Listener) =>
      run(
        (terms) =>
          request<EditorView>(`${url}/edits?${new URLSearchParams(terms)}`, {
            method: "POST",
            body: { ...edit, version },
          }),
        listener,
      ),
    upload: (file: File, placing: Record<string, string>, listener: Listener) =>
      run(async (terms) => {
        const query = new URLSearchParams({ ...placing, ...terms, version, name: file.name });
        const body = file.slice(0, file.size, "application/octet-stream");
        return (await (await send(`${url}/model?${query}`, { method: "POST", body })).json()) as EditorView;
      }, listener),
  };
}
