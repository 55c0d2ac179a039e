import { useEffect, useMemo } from "preact/hooks";
import { useUnsaved } from "../ui/useUnsaved";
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
  useEffect(() => {
    const refresh = () => void autosave?.refresh();
    refresh();
    addEventListener("online", refresh);
    addEventListener("focus", refresh);
    return () => {
      removeEventListener("online", refresh);
      removeEventListener("focus", refresh);
    };
  }, [autosave]);
  return autosave;
}
