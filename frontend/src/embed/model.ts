import { apiUrl } from "../api/client";
import type { Viewpoint } from "../city/CameraControl";
import { say, type AuthoredText } from "../i18n/authored";

/** Degrees, and metres above the ellipsoid. */
export type Position = readonly [longitude: number, latitude: number, height: number];

export interface View {
  camera: Viewpoint;
  /** On the city's clocks, such as "2026-06-21T16:00". Without it, the time stays as it is. */
  time?: string | null;
  /** At eye level. */
  walking: boolean;
}

/** A tour or a place. Its `id` is empty until it is saved. */
export interface Exhibit {
  id: string;
  /** Sent back with an edit, so that it overwrites no later one. */
  version?: number;
  published: boolean;
  title: AuthoredText;
  text: AuthoredText;
}

export interface Stop {
  title: AuthoredText;
  text: AuthoredText;
  view: View;
  /** How long a playing tour stays; 0 for as long as the caption takes to read. */
  seconds: number;
}

export interface Tour extends Exhibit {
  stops: Stop[];
}

export interface Photo {
  id: string;
  description: AuthoredText;
  credit: string;
}

export interface Place extends Exhibit {
  position: Position;
  view: View;
  pictures: Photo[];
  link: string;
}

const LETTERS_A_SECOND = 15;

export function secondsAt({ seconds, title, text }: Stop): number {
  return seconds || 3 + (say(title).length + say(text).length) / LETTERS_A_SECOND;
}

export function photoUrl(dataset: string, { id }: Photo): string {
  return apiUrl`datasets/${dataset}/places/pictures/${id}`;
}
