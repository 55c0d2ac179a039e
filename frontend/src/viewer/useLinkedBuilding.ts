import { useEffect, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import type { City } from "../city/City";
import type { View } from "../city/link";

/** Flies to the building of a link that names no camera. */
export function useLinkedBuilding(city: City | undefined, dataset: string, link: View): void {
  const [building] = useState(link.camera ? undefined : link.building);
  const place = useResource<Api["BuildingView"]>(
    building === undefined ? undefined : apiUrl`datasets/${dataset}/buildings/${building}`,
  ).value?.place;
  useEffect(() => {
    if (place) city?.camera.visit(place);
  }, [city, place]);
}
