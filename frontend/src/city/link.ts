import { LANGUAGES } from "../i18n";
import type { Viewpoint } from "./CameraControl";
import { COLOURINGS, type ColouringName } from "./colouring";
import { formatDetail, parseDetail, type Detail } from "./detail";
import { POINT_COLOURINGS, type PointColouringName } from "./pointColouring";
import { formatWallTime, parseWallTime, type WallTime } from "../sun/clock";

/** With facades, trees and a sky, or as an architect's model. */
export type LookName = "illustrated" | "model";

/** All that a link to the viewer can say. What it leaves out, or gets wrong, has its default. */
export interface View {
  dataset?: string;
  camera?: Viewpoint;
  time?: WallTime;
  lod?: number;
  scale?: number;
  /** What the right side of the swipe shows. */
  compare?: Detail;
  colour?: ColouringName;
  look?: "model";
  /** Shows the survey's points in this colouring, in place of its trees. */
  points?: PointColouringName;
  trees?: "off";
  textures?: "off";
  names?: "off";
  /** The base map. */
  map?: "off";
  building?: string;
  /** The scale at which the building was picked as one of a group. */
  group?: number;
  lang?: string;
}

/** To a centimetre and a hundredth of a degree. */
const CAMERA_DECIMALS = [7, 7, 2, 2, 2];
const CAMERA_LIMITS = [180, 90, 1e6, 360, 90];

function parseCamera(text: string): Viewpoint | undefined {
  const numbers = text.split(",").map((part) => (part.trim() ? Number(part) : NaN));
  const valid = numbers.length === 5 && numbers.every((value, index) => Math.abs(value) <= (CAMERA_LIMITS[index] ?? 0));
  return valid ? (numbers as unknown as Viewpoint) : undefined;
}

export function parseLink(search: string): View {
  const query = new URLSearchParams(search);
  const text = (name: string) => query.get(name) ?? "";
  return {
    dataset: text("dataset") || undefined,
    camera: parseCamera(text("camera")),
    time: parseWallTime(text("time")),
    lod: parseDetail(`lod${text("lod")}`)?.lod,
    scale: parseDetail(text("scale"))?.scale,
    compare: parseDetail(text("compare")),
    colour: Object.hasOwn(COLOURINGS, text("colour")) ? (text("colour") as ColouringName) : undefined,
    look: text("look") === "model" ? "model" : undefined,
    points: Object.hasOwn(POINT_COLOURINGS, text("points")) ? (text("points") as PointColouringName) : undefined,
    trees: text("trees") === "off" ? "off" : undefined,
    textures: text("textures") === "off" ? "off" : undefined,
    names: text("names") === "off" ? "off" : undefined,
    map: text("map") === "off" ? "off" : undefined,
    building: text("building") || undefined,
    group: parseDetail(text("group"))?.scale,
    lang: LANGUAGES.find(({ code }) => code === text("lang"))?.code,
  };
}

export function formatLink(view: View): string {
  const { dataset, camera, time, lod, scale, compare, colour, points, trees, textures, building, group } = view;
  const fields = {
    dataset,
    camera: camera?.map((value, index) => value.toFixed(CAMERA_DECIMALS[index])).join(","),
    time: time && formatWallTime(time),
    lod: lod?.toString(),
    scale: scale?.toString(),
    compare: compare && formatDetail(compare),
    colour: colour === "natural" ? undefined : colour,
    look: view.look,
    points,
    trees,
    textures,
    names: view.names,
    map: view.map,
    building,
    group: group?.toString(),
    lang: view.lang,
  };
  const given = Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined);
  return `?${new URLSearchParams(given).toString().replaceAll("%2C", ",").replaceAll("%3A", ":")}`;
}
