import { useCallback, useState } from "preact/hooks";
import { tabStore } from "../api/storage";

type Update<T> = T | undefined | ((last: T | undefined) => T | undefined);

/** So that a value keeps its identity from one render to the next. */
const parsed = new Map<string, unknown>();

function read(key: string): unknown {
  if (!parsed.has(key)) parsed.set(key, JSON.parse(tabStore.get(`unsaved.${key}`) ?? "null") ?? undefined);
  return parsed.get(key);
}

function write(key: string, value: unknown): void {
  parsed.set(key, value);
  tabStore.set(`unsaved.${key}`, value === undefined ? undefined : JSON.stringify(value));
}

/**
 * What a person has typed or drawn and the server does not have yet. It outlives its component, Back, a reload and a
 * change of language, until it is set to undefined or the tab is closed.
 *
 * @param key names the thing that is edited, such as `comment.${consultation}`
 */
export function useUnsaved<T>(key: string): [T | undefined, (update: Update<T>) => void] {
  const [, redraw] = useState({});
  const set = useCallback(
    (update: Update<T>) => {
      const last = read(key) as T | undefined;
      write(key, update instanceof Function ? update(last) : update);
      redraw({});
    },
    [key],
  );
  return [read(key) as T | undefined, set];
}

/** So that the next person at this browser finds nothing of the last one's. */
export function forgetUnsaved(): void {
  parsed.clear();
  tabStore.clear();
}
