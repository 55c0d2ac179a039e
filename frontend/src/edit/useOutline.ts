import { useLayoutEffect, useState } from "preact/hooks";
import { useUnsaved } from "../ui";
import { outlineOf, type EditorView, type Outline } from "./model";

/** The footprint on the screen: the stored one, or a drawn one, which stays until it is applied or discarded. */
export function useOutline(key: string, bench: EditorView | undefined) {
  const [drawn, setDrawn] = useUnsaved<Outline>(key);
  const [stored, setStored] = useState<Outline>();
  useLayoutEffect(() => setStored(bench && outlineOf(bench)), [bench]);
  const setOutline = (next?: Outline) => {
    const index = bench?.footprints.findIndex(({ part }) => part === next?.part);
    const isStored = String(next?.rings) === String(bench && outlineOf(bench, index)?.rings);
    setDrawn(isStored ? undefined : next);
    if (isStored) setStored(next);
  };
  return { outline: drawn ?? stored, setOutline, applied: () => setDrawn(undefined) };
}
