import { useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Api, Narrowed } from "../api/types";
import type { Comment } from "./model";
import { participant } from "./participant";

const STEP = 30;
const LARGEST_PAGE = 200;

type Threads = Narrowed<Api["CommentsThreads"], { comments: Comment[] }>;

async function firstThreads(id: string, filter: string, count: number, signal: AbortSignal): Promise<Threads> {
  const all: Threads = { comments: [], more: true, published: 0 };
  for (let offset = 0; all.more && offset < count; offset += LARGEST_PAGE) {
    const url = apiUrl`consultations/${id}/comments?offset=${offset}&limit=${Math.min(LARGEST_PAGE, count - offset)}`;
    const page = await request<Threads>(`${url}&${filter}`, { signal, headers: participant(id) });
    const fresh = page.comments.filter((comment) => !all.comments.some((known) => known.id === comment.id));
    Object.assign(all, page, { comments: [...all.comments, ...fresh] });
  }
  return all;
}

/** The first comments of a consultation. Those that are there stay while others load. */
export function useThreads(id: string, category: string, sort: string) {
  const [state, setState] = useState<{ threads?: Threads; error?: unknown }>({});
  const [wanted, setWanted] = useState({ count: STEP });
  useEffect(() => {
    const abort = new AbortController();
    firstThreads(id, new URLSearchParams({ category, sort }).toString(), wanted.count, abort.signal).then(
      (threads) => setState({ threads }),
      (error: unknown) => abort.signal.aborted || setState((last) => ({ ...last, error })),
    );
    return () => abort.abort();
  }, [id, category, sort, wanted]);
  return {
    ...state,
    reload: () => setWanted((last) => ({ ...last })),
    showMore: () => setWanted((last) => ({ count: last.count + STEP })),
  };
}
