import { useEffect, useState } from "preact/hooks";
import { send } from "./client";

/**
 * A private picture as an address that an image can show, which by itself would carry no token.
 *
 * @param delay milliseconds for which the address must stay the same before it is asked
 */
export function usePicture(url: string | undefined, delay = 0): { source?: string; error?: unknown } {
  const [state, setState] = useState<{ url?: string; source?: string; error?: unknown }>({});
  useEffect(() => {
    if (url === undefined) return;
    const abort = new AbortController();
    let source: string | undefined;
    const load = () =>
      send(url, { signal: abort.signal })
        .then((response) => response.blob())
        .then(
          (blob) => !abort.signal.aborted && setState({ url, source: (source = URL.createObjectURL(blob)) }),
          (error: unknown) => !abort.signal.aborted && setState({ url, error }),
        );
    const timer = setTimeout(() => void load(), delay);
    return () => {
      clearTimeout(timer);
      abort.abort();
      if (source) URL.revokeObjectURL(source);
      setState({});
    };
  }, [url, delay]);
  return state.url === url ? state : {};
}
