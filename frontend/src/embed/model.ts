import { apiUrl } from "../api/client";
import type { Api, Narrowed } from "../api/types";
import type { Viewpoint } from "../city/CameraControl";
import { say } from "../i18n/authored";

/** Degrees, and metres above the ellipsoid. */
export type Position = readonly [longitude: number, latitude: number, height: number];

export type View = Narrowed<Api["View"], { camera: Viewpoint }>;

/** A tour or a place. Its `id` is empty until it is saved. */
export type Exhibit = Tour | Place;

export type Stop = Narrowed<Api["TourStop"], { view: View }>;

export type Tour = Narrowed<Api["Tour"], { stops: Stop[] }>;

export type Photo = Api["PlacePhoto"];

export type Place = Narrowed<Api["Place"], { position: Position; view: View }>;

const LETTERS_A_SECOND = 15;

export function secondsAt({ seconds, title, text }: Stop): number {
  return seconds || 3 + (say(title).length + say(text).length) / LETTERS_A_SECOND;
}

export function photoUrl(dataset: string, { id }: Photo): string {
  return apiUrl`datasets/${dataset}/places/pictures/${id}`;
}
