import type { Viewpoint } from "../city/CameraControl";

import type { AuthoredText } from "../i18n/authored";

export interface Period {
  from: string;
  until: string;
}

export interface Choice {
  id: string;
  name: AuthoredText;
  description: AuthoredText;
}

export interface Content {
  title: AuthoredText;
  summary: AuthoredText;
  description: AuthoredText;
  events: { date: string; title: AuthoredText }[];
  variants: Choice[];
  categories: { id: string; name: AuthoredText }[];
  moderation: "before" | "after";
  comments: Period | null;
  voting: "none" | "browser" | "code";
  vote: Period | null;
  liveResults: boolean;
}

/** In degrees, and in the dataset's own height system. */
export interface Place {
  longitude: number;
  latitude: number;
  elevation: number;
}

export interface Figures {
  id: string;
  version: number;
  height: number;
  footprintArea: number;
  floorArea: number;
  added: string[];
  paving: string[];
  demolished: string[];
}

export type Phase = "none" | "coming" | "open" | "closed";

export interface Consultation {
  id: string;
  dataset: string;
  datasetPublished: boolean;
  generated: boolean;
  timeZone: string;
  project: string | null;
  version: number;
  published: boolean;
  commentPhase: Phase;
  votePhase: Phase;
  /** Also once no more are taken. */
  commentsShown: boolean;
  content: Content;
  outline: { plan: string; site: Place; size: number; standpoints: Place[]; variants: Figures[] };
  documents: { id: string; name: string; bytes: number }[];
}

/** Stands for the city as it is, where a variant's id could. */
export const TODAY = "today";

/** A place, and the view in which it was chosen. */
export interface Pin {
  longitude: number;
  latitude: number;
  elevation?: number;
  label: string;
  camera?: Viewpoint | null;
  eyeLevel: boolean;
  variant?: string | null;
}

export interface Comment {
  id: string;
  parent: string | null;
  name: string;
  category: string;
  text: string;
  pin: Pin | null;
  /** A reply is "hidden" while the comment that it replies to is rejected. */
  state: "pending" | "published" | "rejected" | "withdrawn" | "hidden";
  reason: string;
  answer: string;
  agreements: number;
  created: string;
  mine: boolean;
  agreed: boolean;
  replies: Comment[];
}

export interface Tally {
  counts: Partial<Record<string, number>> | null;
  mine: string | null;
}

export interface CodeBatch {
  id: string;
  codes: number;
  used: number;
}

export interface Address {
  label: string;
  building: string | null;
  longitude: number;
  latitude: number;
  /** Only where another that was found reads the same: the nearest other street, or "". */
  near?: string | null;
}

/** What an address search has found, and among how many addresses. */
export interface Matches {
  matches: Address[];
  /** The nearest ones, where the street lacks the house number. */
  otherNumbers: Address[];
  /** Whether the first match may be taken without asking. */
  certain: boolean;
  addresses: number;
  file: boolean;
}

/** From and to, in minutes on the city's clock. */
export type Spell = readonly [number, number];

export interface Sun {
  minutes: number;
  spells: Spell[];
}

export interface Day {
  season: "winter" | "spring" | "summer";
  date: string;
  from: number;
  until: number;
  today: Sun;
}

export interface Effect {
  id: string;
  demolished: boolean;
  sun: Sun[];
  seen: number | null;
  distance: number;
}

/** In metres east and north of a building's middle. */
export type Offset = readonly [number, number];

export interface HomeAnswer {
  building: string;
  address: string;
  place: Place;
  outline: Offset[][];
  site: Offset;
  sides: { bearing: number; at: Offset; floors: number[] }[];
  side: number;
  floor: number;
  days: Day[];
  variants: Effect[];
}
