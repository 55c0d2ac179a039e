import { apiUrl } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import type { DrawnScales } from "../city/detail";
import type { View } from "../city/link";

/** The scale at which the picked building is drawn. In a picture of several scales, only a pick of its group tells. */
export function scaleOfPick({ scale, group }: View, drawn: DrawnScales | undefined): number | undefined {
  return scale ?? (drawn?.[0] === drawn?.[1] ? drawn?.[0] : group);
}

/** What the picked building has become there. The group's first building gives the figure its id. */
export function useGroup(dataset: string, view: View, drawn: DrawnScales | undefined): Api["LevelGroup"] | undefined {
  const scale = scaleOfPick(view, drawn);
  return useResource<Api["LevelGroup"]>(
    view.building === undefined || scale === undefined
      ? undefined
      : apiUrl`datasets/${dataset}/buildings/${view.building}/group?scale=${String(scale)}`,
  ).value;
}
