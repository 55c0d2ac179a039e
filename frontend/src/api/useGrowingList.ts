import { useRef, useState } from "preact/hooks";
import { useResource, type Resource } from "./useResource";

export interface GrowingList<T> extends Resource<T[]> {
  /** Reads one more page. Missing at the list's end. */
  more?: () => void;
}

const PAGE = 50;

/** The first pages of a list. They are read in one request, so that a reload neither repeats nor skips an item. */
export function useGrowingList<T>(url: string | undefined): GrowingList<T> {
  const [wanted, setWanted] = useState({ url, count: PAGE });
  const count = wanted.url === url ? wanted.count : PAGE;
  const { value, ...rest } = useResource<T[]>(url && `${url}${url.includes("?") ? "&" : "?"}limit=${count + 1}`);
  const last = useRef({ url, value });
  if (value || last.current.url !== url) last.current = { url, value };
  return {
    ...rest,
    value: last.current.value?.slice(0, count),
    more: value && value.length > count ? () => setWanted({ url, count: count + PAGE }) : undefined,
  };
}
