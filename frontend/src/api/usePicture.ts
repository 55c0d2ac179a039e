import { useEffect, useState } from "preact/hooks";
import { send } from "./client";

/** A private picture as an address that an image can show, which by itself would carry no token. */
export function usePicture(url: string | undefined): { source?: string; error?: unknown } {
  const [state, setState] = useState<{ url?: string; source?: string; error?: unknown }>({});
  useEffect(() => {
    if (url === undefined) return;
    const abort = new AbortController();
    let source: string | undefined;
    send(url, { signal: abort.signal })
      .then((response) => response.blob())
      .then(
        (blob) => !abort.signal.aborted && setState({ url, source: (source = URL.createObjectURL(blob)) }),
        (error: unknown) => !abort.signal.aborted && setState({ url, error }),
      );
    return () => {
      abort.abort();
      if (source) URL.revokeObjectURL(source);
      setState({});
    };
  }, [url]);
  return state.url === url ? state : {};
}
