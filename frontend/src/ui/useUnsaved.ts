import { useCallback, useState } from "preact/hooks";

type Update<T> = T | undefined | ((last: T | undefined) => T | undefined);

/** The truth while the page is open. The tab's storage, where the browser allows it, carries it to the next page. */
const kept = new Map<string, unknown>();

const nameOf = (key: string) => `ridgeline.unsaved.${key}`;

function read(key: string): unknown {
  if (!kept.has(key)) {
    try {
      kept.set(key, JSON.parse(sessionStorage.getItem(nameOf(key)) ?? "null") ?? undefined);
    } catch {
      kept.set(key, undefined);
    }
  }
  return kept.get(key);
}

function write(key: string, value: unknown): void {
  kept.set(key, value);
  try {
    if (value === undefined) sessionStorage.removeItem(nameOf(key));
    else sessionStorage.setItem(nameOf(key), JSON.stringify(value));
  } catch {
    // It then lasts as long as the page.
  }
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
  kept.clear();
  try {
    for (const name of Object.keys(sessionStorage)) if (name.startsWith(nameOf(""))) sessionStorage.removeItem(name);
  } catch {
    // Nothing was stored.
  }
}
