import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { request } from "./client";

export interface Resource<T> {
  /** The last answer from this address; it stays while a later request fails. */
  value?: T;
  error?: unknown;
  reload: () => void;
}

const POLL_MILLISECONDS = 1000;

/**
 * Reads an API resource into a component.
 *
 * @param url nothing is read while this is undefined
 * @param pollWhile reads again every second while this holds for the last answer
 */
export function useResource<T>(url: string | undefined, pollWhile?: (value: T) => boolean): Resource<T> {
  const [answer, setAnswer] = useState<{ url?: string; value?: T; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);
  const shouldPoll = useRef(pollWhile);
  shouldPoll.current = pollWhile;

  useEffect(() => {
    if (url === undefined) return;
    const abort = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let polling = false;
    const read = async () => {
      try {
        const value = await request<T>(url, { signal: abort.signal });
        if (abort.signal.aborted) return;
        setAnswer({ url, value });
        polling = shouldPoll.current?.(value) ?? false;
      } catch (error) {
        if (abort.signal.aborted) return;
        setAnswer((last) => ({ url, value: last.url === url ? last.value : undefined, error }));
      }
      if (polling) timer = setTimeout(() => void read(), POLL_MILLISECONDS);
    };
    void read();
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [url, attempt]);

  const reload = useCallback(() => setAttempt((last) => last + 1), []);
  return answer.url === url ? { value: answer.value, error: answer.error, reload } : { reload };
}
