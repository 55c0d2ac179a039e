import { useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import type { Place, Tour } from "../model";

/** One of the two. */
export interface Draft {
  tour?: Tour;
  place?: Place;
}

export interface Editor {
  dataset: string;
  draft?: Draft;
  /** Starts on a tour or a place, or drops the changes. */
  open: (draft: Draft | undefined) => void;
  /** From the latest state, since an upload may end while someone types. */
  change: (update: (draft: Draft) => Draft) => void;
  save: () => Promise<void>;
  remove: () => Promise<void>;
}

/** What is being edited. It outlives the panel, so that closing that to look around loses nothing. */
export function useDraft(dataset: string, onChanged: () => void): Editor {
  const [{ draft, changed }, setState] = useState<{ draft?: Draft; changed?: boolean }>({});
  useEffect(() => {
    if (!changed) return;
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [changed]);

  const exhibit = draft?.tour ?? draft?.place;
  const collection = apiUrl`datasets/${dataset}/${draft?.tour ? "tours" : "places"}`;
  const url = exhibit?.id ? `${collection}/${exhibit.id}` : collection;
  const send = async (options: Parameters<typeof request>[1]) => {
    await request(url, options);
    setState({});
    onChanged();
  };
  return {
    dataset,
    draft,
    open: (next) => setState({ draft: next }),
    change: (update) => setState((now) => (now.draft ? { draft: update(now.draft), changed: true } : now)),
    save: () => send({ method: exhibit?.id ? "PUT" : "POST", body: exhibit }),
    remove: () => send({ method: "DELETE" }),
  };
}
