import { useEffect, useState } from "preact/hooks";

/** The parameters of the page's address. */
export type Query = Readonly<Record<string, string | undefined>>;

const CHANGED = "ridgeline:query";

export const currentQuery = (): Query => Object.fromEntries(new URLSearchParams(location.search));

/**
 * Sets some of the address's parameters, and removes those given as undefined.
 *
 * @param how a `step` is what Back takes back, such as opening a tab; `replace` only corrects the address
 */
export function changeQuery(change: Query, how: "step" | "replace" = "step"): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(change)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  if (url.href === location.href) return;
  if (how === "step") history.pushState(null, "", url);
  else history.replaceState(null, "", url);
  dispatchEvent(new Event(CHANGED));
}

/** What the address says is open. It follows {@link changeQuery}, Back and Forward. */
export function useQuery(): Query {
  const [query, setQuery] = useState(currentQuery);
  useEffect(() => {
    const follow = () =>
      setQuery((last) => (JSON.stringify(last) === JSON.stringify(currentQuery()) ? last : currentQuery()));
    follow();
    addEventListener("popstate", follow);
    addEventListener(CHANGED, follow);
    return () => {
      removeEventListener("popstate", follow);
      removeEventListener(CHANGED, follow);
    };
  }, []);
  return query;
}
