import { useEffect, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { changeQuery, useQuery } from "../ui";
import type { Address, HomeAnswer } from "./model";

const NO_HOME = { building: undefined, longitude: undefined, latitude: undefined, side: undefined, floor: undefined };

/** The parameters that have a value. */
const written = (values: Record<string, string | undefined>) =>
  new URLSearchParams(
    Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1])),
  ).toString();

/**
 * The home that the page's address asks about, so that Back leads to the one before. Until a side is chosen, its window is
 * the one that the `variant` affects most.
 */
export function useHome(consultation: string, variant: string | undefined) {
  const { building, longitude, latitude, side, floor } = useQuery();
  const home = written({ building, longitude, latitude });
  const { value, error, reload } = useResource<HomeAnswer>(
    home
      ? `${apiUrl`consultations/${consultation}/home`}?${written({ variant: side ? undefined : variant, building, longitude, latitude, side, floor })}`
      : undefined,
  );
  const [labels] = useState(new Map<string, string>());
  // An answer stays while that for another window of the same home comes, so that the controls keep the focus.
  const [last, setLast] = useState<{ home: string; answer: HomeAnswer }>();
  useEffect(() => value && setLast({ home, answer: value }), [home, value]);
  const answer = value ?? (last?.home === home && !error ? last.answer : undefined);
  const chosen = {
    side: value?.side ?? Number(side ?? answer?.side ?? 0),
    floor: value?.floor ?? Number(floor ?? answer?.floor ?? 0),
  };

  return {
    /** Changes with the home, and is "" without one. */
    key: home,
    /** The address by which it was found. */
    label: labels.get(home),
    answer,
    loading: Boolean(home) && !value && !error,
    error,
    reload,
    chosen,
    choose: (address: Address) => {
      const where = address.building
        ? { building: address.building }
        : { longitude: String(address.longitude), latitude: String(address.latitude) };
      labels.set(written(where), address.label);
      changeQuery({ ...NO_HOME, ...where });
    },
    tap: (tapped: string) => changeQuery({ ...NO_HOME, building: tapped, tab: "home" }),
    forget: () => changeQuery(NO_HOME),
    lookFrom: (change: Partial<typeof chosen>) =>
      changeQuery({ side: String(change.side ?? chosen.side), floor: String(change.floor ?? chosen.floor) }, "replace"),
  };
}
