import { useCallback, useEffect, useMemo } from "preact/hooks";
import { useUnsaved } from "../ui/useUnsaved";
import { useWindowEvent } from "../ui/useWindowEvent";
import { Autosave, type Edit, type Editing } from "./Autosave";

/**
 * The resource at an address, saved as it is edited. Edits that the server has not taken survive a reload.
 *
 * @param editing must be the same object at every render
 */
export function useAutosave<S extends { version: number }, E extends object>(
  url: string | undefined,
  editing: Editing<S, E>,
): Autosave<S, E> | undefined {
  const [pending, keep] = useUnsaved<Edit<E>>(`edit.${url ?? ""}`);
  const autosave = useMemo(
    () => (url === undefined ? undefined : new Autosave(url, editing, pending, keep)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the kept edit counts only at the start
    [url, editing, keep],
  );
  const refresh = useCallback(() => void autosave?.refresh(), [autosave]);
  useEffect(refresh, [refresh]);
  useWindowEvent("online", refresh);
  useWindowEvent("focus", refresh);
  return autosave;
}
