import type { Offset, Place } from "./model";

const METRES_PER_DEGREE = 111_320;

type Position = Pick<Place, "longitude" | "latitude">;

/** In metres east and north, for places in one city. */
export function between(from: Position, to: Position): Offset {
  const east = (to.longitude - from.longitude) * Math.cos((from.latitude * Math.PI) / 180);
  return [east * METRES_PER_DEGREE, (to.latitude - from.latitude) * METRES_PER_DEGREE];
}
