import { useEffect, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { ReadyDataset } from "../api/datasets";
import { authorization } from "../api/token";
import type { City } from "./City";
import type { View } from "./link";

function hasTiles(dataset: string, layer: "points" | "trees"): Promise<boolean> {
  return fetch(apiUrl`datasets/${dataset}/${layer}/tileset.json`, { headers: authorization() })
    .then((response) => response.json() as Promise<{ root?: { children?: unknown } }>)
    .then(
      ({ root }) => Boolean(root?.children),
      () => false,
    );
}

/** What a dataset has to show: a survey with its points and trees, trees alone, or neither. */
export type Scatter = "survey" | "trees" | undefined;

/** Shows the trees or the points that a view asks for, and tells what there is. */
export function useSurvey(city: City | undefined, { id, state }: ReadyDataset, { points, trees }: View): Scatter {
  const [has, setHas] = useState<Scatter>();
  // Both are made at the end of an import. A city from a map has trees without points.
  const ready = state === "ready";
  useEffect(() => {
    if (!ready) return;
    const find = async () => {
      if (await hasTiles(id, "points")) return "survey";
      return (await hasTiles(id, "trees")) ? "trees" : undefined;
    };
    void find().then(setHas);
  }, [id, ready]);
  const shown = (has === "survey" ? points : undefined) ?? (has && trees !== "off" ? "trees" : undefined);
  useEffect(() => void city?.survey.show(shown), [city, shown]);
  return has;
}
