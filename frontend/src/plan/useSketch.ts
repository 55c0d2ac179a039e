import { useState } from "preact/hooks";
import { parcelAt, snap } from "./geometry";
import type { Outline, Place } from "./model";
import type { Spot } from "./scene/Overlay";

/** What a tool wants pointed at. Areas are drawn on the ground; a path keeps the height of what is clicked. */
export interface SketchRequest {
  shape: "point" | "points" | "area" | "path";
  hint: string;
  onDone: (places: Place[]) => void;
}

interface Progress {
  request?: SketchRequest;
  places: Place[];
  /** Whether the next click takes a whole parcel. */
  byParcel?: boolean;
}

export interface Sketch extends Progress {
  begin: (request: SketchRequest) => void;
  add: (place: Place) => void;
  click: (spot: Spot) => void;
  back: () => void;
  /** Missing until there are enough places. */
  finish?: () => void;
  cancel: () => void;
  toggleParcel: () => void;
}

const SNAP_PIXELS = 10;

function rounded([x, y, z]: Place): Place {
  const round = (value: number) => Math.round(value * 1000) / 1000;
  return z === undefined ? [round(x), round(y)] : [round(x), round(y), round(z)];
}

/** Gathers clicked and typed places for a tool. Clicks on the ground snap to the outlines. */
export function useSketch(outlines: readonly Outline[]): Sketch {
  const [progress, setProgress] = useState<Progress>({ places: [] });
  const { request, places, byParcel } = progress;
  const cancel = () => setProgress({ places: [] });
  const done = (all: Place[]) => {
    cancel();
    request?.onDone(all);
  };
  const add = (place: Place) => {
    if (request?.shape === "point") done([rounded(place)]);
    else setProgress((last) => ({ ...last, places: [...last.places, rounded(place)] }));
  };
  const click = ({ point, on, metresPerPixel }: Spot) => {
    const parcel = byParcel ? parcelAt(point, outlines) : undefined;
    const [x, y] = on === "ground" ? snap(point, outlines, SNAP_PIXELS * metresPerPixel) : point;
    const reach = SNAP_PIXELS * metresPerPixel;
    const closes =
      request?.shape === "area" &&
      places.length > 2 &&
      [places[0], places.at(-1)].some((end) => end && Math.hypot(end[0] - x, end[1] - y) < reach);
    if (parcel) done(parcel);
    else if (closes) done(places);
    else if (!byParcel) add(on === "facade" || request?.shape === "path" ? [x, y, point[2]] : [x, y]);
  };
  return {
    ...progress,
    begin: (next) => setProgress({ request: next, places: [] }),
    add,
    click,
    back: () => setProgress({ ...progress, places: places.slice(0, -1) }),
    finish: places.length >= (request?.shape === "area" ? 3 : 1) ? () => done(places) : undefined,
    cancel,
    toggleParcel: () => setProgress({ request, places: [], byParcel: !byParcel }),
  };
}
