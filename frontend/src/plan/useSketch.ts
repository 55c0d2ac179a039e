import { useEffect, useState } from "preact/hooks";
import { useUnsaved } from "../ui";
import { parcelAt, snap } from "./geometry";
import type { Outline, Place } from "./model";
import type { Spot } from "./scene/Overlay";

/** What a tool wants pointed at. Areas are drawn on the ground; a path keeps the height of what is clicked. */
export interface SketchRequest {
  /** Tells the tool by which an unfinished sketch is taken up again. */
  id: string;
  shape: "point" | "points" | "area" | "path";
  hint: string;
  onDone: (places: Place[]) => void;
  /** Whether clicks look through buildings and trees, as they do for an area. */
  onGround?: boolean;
  /** The fewest places that will do; by default three for an area, and else one. */
  least?: number;
  /** Hears the ground under the pointer. With it, clicks look through buildings too. */
  onHover?: (place: Place) => void;
}

export interface Sketch {
  request?: SketchRequest;
  places: Place[];
  /** Whether the next click takes a whole parcel. */
  byParcel?: boolean;
  /** The id of a sketch that was left half done, as by a reload. */
  unfinished?: string;
  begin: (request: SketchRequest) => void;
  add: (place: Place) => void;
  click: (spot: Spot) => void;
  back: () => void;
  /** Missing until there are enough places. */
  finish?: () => void;
  cancel: () => void;
  /** Stops, and keeps the places for later. */
  leave: () => void;
  toggleParcel: () => void;
}

const SNAP_PIXELS = 10;

function rounded([x, y, z]: Place): Place {
  const round = (value: number) => Math.round(value * 1000) / 1000;
  return z === undefined ? [round(x), round(y)] : [round(x), round(y), round(z)];
}

const NONE: Place[] = [];

/**
 * Gathers clicked and typed places for a tool. Clicks on the ground snap to the outlines.
 *
 * @param scope names the city and the variant, for which an unfinished sketch is kept
 */
export function useSketch(scope: string, outlines: readonly Outline[]): Sketch {
  const [{ request, byParcel }, setTool] = useState<Pick<Sketch, "request" | "byParcel">>({});
  const [kept, keep] = useUnsaved<{ id: string; places: Place[] }>(`sketch.${scope}`);
  const places = request && kept?.id === request.id ? kept.places : NONE;
  const change = (edit: (last: Place[]) => Place[]) =>
    keep((last) => {
      const next = edit(last && last.id === request?.id ? last.places : []);
      return request && next.length > 0 ? { id: request.id, places: next } : undefined;
    });
  const cancel = () => {
    change(() => []);
    setTool({});
  };
  const done = (all: Place[]) => {
    cancel();
    request?.onDone(all);
  };
  const add = (place: Place) => {
    if (request?.shape === "point") done([rounded(place)]);
    else change((last) => [...last, rounded(place)]);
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
    request,
    places,
    byParcel,
    unfinished: request ? undefined : kept?.id,
    begin: (next) => {
      if (next.id === request?.id) change(() => []);
      setTool({ request: next });
    },
    add,
    click,
    back: () => change((last) => last.slice(0, -1)),
    finish: places.length >= (request?.least ?? (request?.shape === "area" ? 3 : 1)) ? () => done(places) : undefined,
    cancel,
    leave: () => setTool({}),
    toggleParcel: () => {
      change(() => []);
      setTool({ request, byParcel: !byParcel });
    },
  };
}

/** Takes up a tool's sketch where it was left. Without a request, the tool is not ready yet. */
export function useUnfinishedSketch(sketch: Sketch, request: SketchRequest | undefined): void {
  useEffect(() => {
    if (request && sketch.unfinished === request.id) sketch.begin(request);
  });
}
