import { useCallback, useEffect, useState } from "preact/hooks";

/** What the address says is open. */
export interface Link {
  dataset?: string;
  project?: string;
  variant?: string;
  result?: string;
}

export function useLink(): [Link, (change: Link) => void] {
  const [link, setLink] = useState<Link>(() => Object.fromEntries(new URLSearchParams(location.search)));
  useEffect(() => {
    const known = (["dataset", "project", "variant", "result"] as const).flatMap((name) =>
      link[name] ? [[name, link[name]]] : [],
    );
    history.replaceState(null, "", `?${new URLSearchParams(known).toString()}`);
  }, [link]);
  return [link, useCallback((change) => setLink((last) => ({ ...last, ...change })), [])];
}
