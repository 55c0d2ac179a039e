import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { triples } from "../drawing/camera";
import { EYE, type Stance, type Street } from "./model";

/** In metres: after a walk this long, the street is loaded anew. */
const STROLL = 50;

/** The elevation of the nearest node of the terrain. */
export function groundAt(street: Street, x: number, y: number): number {
  let [nearest, elevation] = [Infinity, street.z];
  for (const node of street.faces.flatMap((face) =>
    face.type === "terrain" ? triples(face.triangles.slice(0, 3)) : [],
  )) {
    const distance = Math.hypot(node[0] - x, node[1] - y);
    if (distance < nearest) [nearest, elevation] = [distance, node[2]];
  }
  return elevation;
}

const queryOf = ({ x, y }: Stance) => `at=${x.toFixed(0)},${y.toFixed(0)}`;

/** Where the user stands in the model, and the street around that. Without a start, it is in the city's middle. */
export function useStreet(dataset: string, start?: Stance) {
  const [stance, setStance] = useState(start);
  const [query, setQuery] = useState(start ? queryOf(start) : "");
  const { value, error } = useResource<Street>(`${apiUrl`datasets/${dataset}/street-photos/street`}?${query}`);
  const street = useRef(value);
  street.current = value ?? street.current;
  // What was searched for is seen from the south, and from above the roofs.
  useLayoutEffect(() => {
    if (value && !query.startsWith("at="))
      setStance({ x: value.x, y: value.y - 45, z: value.z + 20 * EYE, heading: 0, pitch: -28, roll: 0 });
  }, [value, query]);
  return {
    street: street.current,
    stance,
    error,
    stand: (next: Stance) => {
      setStance(next);
      if (value && Math.hypot(next.x - value.x, next.y - value.y) > STROLL) setQuery(queryOf(next));
    },
    visit: ({ longitude, latitude }: { longitude: number; latitude: number }) =>
      setQuery(`lonlat=${longitude.toFixed(7)},${latitude.toFixed(7)}`),
  };
}
