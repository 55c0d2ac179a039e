import { useRef } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { saveMerging } from "../../api/merge";
import { t } from "../../i18n";
import { useUnsaved } from "../../ui";
import type { Exhibit, Place, Tour } from "../model";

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
  /** Saving waits for this, so that the picture is part of it. */
  waitFor: (upload: Promise<void>) => Promise<void>;
  save: () => Promise<void>;
  remove: () => Promise<void>;
}

/** What is being edited. It outlives the panel and the page, so that looking around loses nothing. */
export function useDraft(dataset: string, onChanged: () => void): Editor {
  const [state, setState] = useUnsaved<{ base: Draft; draft: Draft }>(`exhibit.${dataset}`);
  const latest = useRef(state);
  latest.current = state;
  const uploads = useRef<Promise<unknown>>(Promise.resolve());
  const change = (update: (draft: Draft) => Draft) =>
    setState((now) => (latest.current = now && { ...now, draft: update(now.draft) }));

  const kind = state?.draft.tour ? "tour" : "place";
  const collection = apiUrl`datasets/${dataset}/${kind}s`;
  const finish = () => {
    setState(undefined);
    onChanged();
  };
  const save = async () => {
    await uploads.current;
    const [base, mine] = [latest.current?.base[kind], latest.current?.draft[kind]];
    if (!base || !mine) return;
    const stored = async () => (await request<Exhibit[]>(collection)).find(({ id }) => id === mine.id);
    // What somebody has deleted meanwhile is saved as new.
    if (!mine.id || !(await stored())) await request(collection, { method: "POST", body: mine });
    else {
      const result = await saveMerging<Exhibit>(base, mine, {
        load: async () => (await stored()) ?? base,
        save: (body) => request(`${collection}/${mine.id}`, { method: "PUT", body }),
      });
      if (result.conflicts.length > 0) {
        setState({ base: { [kind]: result.base }, draft: { [kind]: result.value } });
        throw new Error(t("embed.somebodyChangedSame"));
      }
    }
    finish();
  };
  return {
    dataset,
    draft: state?.draft,
    open: (draft) => setState(draft && { base: draft, draft }),
    change,
    waitFor: (upload) => {
      uploads.current = upload;
      return upload.finally(() => (uploads.current = Promise.resolve()));
    },
    save,
    remove: () => request(`${collection}/${state?.draft[kind]?.id}`, { method: "DELETE" }).then(finish),
  };
}
