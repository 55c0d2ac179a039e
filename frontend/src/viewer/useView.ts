import { useCallback, useState } from "preact/hooks";
import { useAddress } from "../ui";
import { formatLink, parseLink, type View } from "../city/link";

/** The view as state, which the address bar follows. Back returns to the building that was open before. */
export function useView(initial: View): [View, (change: View) => void] {
  const [view, setView] = useState(initial);
  const change = useCallback(
    (part: View) =>
      setView((last) => {
        const next = { ...last, ...part };
        return formatLink(next) === formatLink(last) ? last : next;
      }),
    [],
  );
  useAddress(formatLink(view), view.building ?? "", () => {
    const { dataset, building, group } = parseLink(location.search);
    if (dataset === view.dataset) change({ building, group });
    else location.reload();
  });
  return [view, change];
}
