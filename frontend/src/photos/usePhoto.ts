import { useRef, useState } from "preact/hooks";
import { request } from "../api/client";
import type { Change, Photo } from "./model";

/** A photo, and the ways to change it. Changes are sent one after another, each on the version that the last has left. */
export function usePhoto(url: string, first: Photo, onChanged: () => void) {
  const [state, setState] = useState<{ photo: Photo; waiting: number; failure?: unknown }>({
    photo: first,
    waiting: 0,
  });
  const latest = useRef(Promise.resolve(first));
  const run = (step: (photo: Photo) => Promise<Photo>) => {
    setState((last) => ({ photo: last.photo, waiting: last.waiting + 1 }));
    latest.current = latest.current.then((before) =>
      step(before).then(
        (photo) => {
          setState((last) => ({ photo, waiting: last.waiting - 1 }));
          onChanged();
          return photo;
        },
        (failure: unknown) => {
          setState((last) => ({ photo: before, waiting: last.waiting - 1, failure }));
          return before;
        },
      ),
    );
  };
  return {
    ...state,
    run,
    change: (change: Change) =>
      run(({ version }) => request<Photo>(url, { method: "PATCH", body: { ...change, version } })),
  };
}
