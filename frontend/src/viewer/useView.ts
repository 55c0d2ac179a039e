import { useCallback, useEffect, useState } from "preact/hooks";
import { formatLink, type View } from "./link";

/** Browsers refuse a page that rewrites its address on every frame. */
const LINK_DELAY_MILLISECONDS = 200;

/** The view as state, which the address bar follows, so that it can be copied or reloaded at any time. */
export function useView(initial: View): [View, (change: View) => void] {
  const [view, setView] = useState(initial);
  const link = formatLink(view);
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, "", link), LINK_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [link]);
  const change = useCallback(
    (part: View) =>
      setView((last) => {
        const next = { ...last, ...part };
        return formatLink(next) === formatLink(last) ? last : next;
      }),
    [],
  );
  return [view, change];
}
