// What is kept of an IFC file. All is in metres, with z up. docs/formats.md describes how it goes into glTF.

export type Vector = [x: number, y: number, z: number];

/** Triangles of one material. */
export interface Part {
  /** Red, green, blue and opacity, from 0 to 1. */
  colour?: [number, number, number, number];
  positions: Float64Array;
  indices: Uint32Array;
}

export interface Element {
  kind: "wall" | "roof" | "window" | "door" | "plate" | "room" | "other";
  name: string;
  /** Its place among the storeys. */
  storey?: number;
  /** Of a room, where the architect states it. */
  area?: number;
  parts: Part[];
}

export interface Storey {
  name: string;
  elevation: number;
  grossArea?: number;
}

export interface MapConversion {
  crs: string;
  /** Of the model's origin. */
  eastings: number;
  northings: number;
  height: number;
  /** Of the model's x axis, in degrees anticlockwise from the map's east. */
  rotation: number;
}

export interface Whereabouts {
  mapConversion?: MapConversion;
  /** The site's longitude and latitude. */
  site?: [number, number];
  /** In degrees anticlockwise from the model's y axis. */
  north?: number;
}

export interface Architecture extends Whereabouts {
  storeys: Storey[];
  elements: Element[];
}

/** Why a file cannot be read. The page words it, as a worker has no catalogue. */
export type Fault = "noIfc" | "severalIfc" | "cutOff" | "schema" | "empty" | "tooLarge" | "unreadable";

export class IfcError extends Error {
  constructor(readonly fault: Fault) {
    super(fault);
  }
}

/** Of the file, unpacked. WebAssembly has no memory for more. */
export const MOST_BYTES = 500_000_000;
