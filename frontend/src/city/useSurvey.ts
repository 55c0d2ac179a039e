import { useEffect, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { ReadyDataset } from "../api/datasets";
import { authorization } from "../api/token";
import type { City } from "./City";
import type { View } from "./link";

/** Shows the trees or the points that a view asks for, and tells whether the dataset has a survey at all. */
export function useSurvey(city: City | undefined, { id, state }: ReadyDataset, { points, trees }: View): boolean {
  const [surveyed, setSurveyed] = useState(false);
  // Both are made at the end of an import.
  const ready = state === "ready";
  useEffect(() => {
    if (!ready) return;
    fetch(apiUrl`datasets/${id}/points/tileset.json`, { headers: authorization() })
      .then((response) => response.json() as Promise<{ root?: { children?: unknown } }>)
      .then(
        ({ root }) => setSurveyed(Boolean(root?.children)),
        () => setSurveyed(false),
      );
  }, [id, ready]);
  const shown = surveyed ? (points ?? (trees === "off" ? undefined : "trees")) : undefined;
  useEffect(() => void city?.survey.show(shown), [city, shown]);
  return surveyed;
}
