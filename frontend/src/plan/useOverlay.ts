import { useEffect, useMemo, useState } from "preact/hooks";
import type { City } from "../city/City";
import { Lattice } from "./Lattice";
import type { LatticeNodes, Place, Result, Snapshot } from "./model";
import type { Overlay } from "./scene/Overlay";
import type { Sketch } from "./useSketch";

/** The workbench's layer over a city, once that has opened. The lattice counts only at the start. */
export function useOverlay(city: City | undefined, nodes: LatticeNodes): Overlay | undefined {
  const [lattice] = useState(() => new Lattice(nodes));
  const [overlay, setOverlay] = useState<Overlay>();
  useEffect(() => {
    if (city) void import("./scene/Overlay").then(({ Overlay }) => setOverlay(new Overlay(city, lattice)));
  }, [city, lattice]);
  return overlay;
}

/** Keeps the picture in step with a variant, a result and what is being drawn. */
export function usePicture(
  city: City | undefined,
  overlay: Overlay | undefined,
  variant: Snapshot | undefined,
  result: Result | undefined,
  sketch: Sketch,
  /** An outline that could not be built, which is shown while nothing else is drawn. */
  refused: Place[] | null | undefined,
  /** The neighbours that the design pushes below the rule. */
  pushed: readonly string[] | undefined,
): void {
  const marks = useMemo(() => {
    const gone = [...(variant?.design.demolished ?? []), ...(result?.massing?.demolished ?? [])];
    // A pale tint, so that the windows' own colours stand out on it.
    const concerned = Object.keys(result?.marks ?? {}).map((id) => [id, "#f6cf8a"] as const);
    return new Map<string, string | null>([
      ...concerned,
      ...(pushed ?? []).map((id) => [id, "#c2189b"] as const),
      ...gone.map((id) => [id, null] as const),
    ]);
  }, [variant, result, pushed]);
  const [shape, places] = refused && !sketch.request ? ["area", refused] : [sketch.request?.shape, sketch.places];
  useEffect(() => city?.mark(marks), [city, marks]);
  const [built, replaced] = [variant?.built, result?.massing?.replaced];
  useEffect(
    () => overlay?.showProposals(built?.filter(({ name }) => !replaced?.includes(name)) ?? []),
    [overlay, built, replaced],
  );
  const trees = variant?.design.trees;
  // Under a result, the city's trees are hidden, and so the felled ones need no veil.
  useEffect(
    () => overlay?.showTrees(trees?.filter(({ felled }) => !(felled && result)) ?? []),
    [overlay, trees, result],
  );
  useEffect(() => overlay?.showResult(result), [overlay, result]);
  useEffect(
    () => overlay?.showSketch(places, shape === "area" ? "closed" : shape === "path" ? "open" : "no"),
    [overlay, places, shape],
  );
}
