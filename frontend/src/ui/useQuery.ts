import { useCallback, useEffect, useState } from "preact/hooks";
import { same } from "../api/merge";
import { useWindowEvent } from "./useWindowEvent";

/** The parameters of the page's address. */
export type Query = Readonly<Record<string, string | undefined>>;

const CHANGED = "ridgeline:query";

let stepping = true;

/** For a screen that people share, where Back must not lead to what the last one looked at. */
export function keepNoSteps(): void {
  stepping = false;
}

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
  changeAddress(url.href, how);
}

/** An address that is the page's already makes no step. */
export function changeAddress(address: string, how: "step" | "replace"): void {
  const url = new URL(address, location.href);
  if (url.href === location.href) return;
  if (how === "step" && stepping) history.pushState(null, "", url);
  else history.replaceState(null, "", url);
  dispatchEvent(new Event(CHANGED));
}

/** What the address says is open. It follows {@link changeQuery}, Back and Forward. */
export function useQuery(): Query {
  const [query, setQuery] = useState(currentQuery);
  const follow = useCallback(() => setQuery((last) => (same(last, currentQuery()) ? last : currentQuery())), []);
  useEffect(follow, [follow]);
  useWindowEvent("popstate", follow);
  useWindowEvent(CHANGED, follow);
  return query;
}
