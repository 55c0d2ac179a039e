import { useEffect, useRef } from "preact/hooks";
import type { Dataset } from "../api/datasets";
import type { City } from "../city/City";

/** Follows an import that is still running: whenever the picture has settled and more roofs exist, it loads them. */
export function useRefresh(city: City | undefined, settled: boolean | undefined, { state, waiting }: Dataset): void {
  const progress = state === "ready" ? state : String(waiting);
  // An unfinished city opens on its blocks, so it is always loaded once more.
  const shown = useRef(state === "ready" ? progress : undefined);
  useEffect(() => {
    if (!city || !settled || shown.current === progress) return;
    shown.current = progress;
    void city.refresh();
  }, [city, settled, progress]);
}
