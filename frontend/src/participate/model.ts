import type { Consultation } from "../api/consultations";
import type { Api, Narrowed } from "../api/types";
import type { Viewpoint } from "../city/CameraControl";

export type Period = Api["ContentPeriod"];
export type Choice = Api["ContentChoice"];
export type Content = Api["Content"];

/** In degrees, and in the dataset's own height system. */
export type Place = Api["OutlinePlace"];
export type Figures = Api["OutlineFigures"];

export type Phase = Consultation["votePhase"];

export { TODAY, type Consultation } from "../api/consultations";

/** A place, and the view in which it was chosen. */
export type Pin = Narrowed<Api["Pin"], { camera?: Viewpoint | null }>;

export type Comment = Narrowed<Api["Comment"], { pin: Pin | null; replies: Comment[] }>;

export type Tally = Api["VoteTally"];
export type CodeBatch = Api["VotesBatch"];
export type Address = Api["AddressMatch"];

/** What an address search has found, and among how many addresses. */
export type Matches = Api["AddressMatches"];

/** From and to, in minutes on the city's clock. */
export type Spell = readonly [number, number];

export type Sun = Narrowed<Api["SeasonSun"], { spells: Spell[] }>;

export type Day = Narrowed<Api["HomeAnswerDay"], { today: Sun }>;

export type Effect = Narrowed<Api["HomeAnswerEffect"], { sun: Sun[] }>;

/** In metres east and north of a building's middle. */
export type Offset = readonly [number, number];

export type HomeAnswer = Narrowed<
  Api["HomeAnswer"],
  {
    outline: Offset[][];
    site: Offset;
    sides: Narrowed<Api["HomeAnswerSide"], { at: Offset }>[];
    days: Day[];
    garden: Narrowed<Api["HomeAnswerYard"], { places: Offset[] }> | null;
    variants: Effect[];
  }
>;

export type Procedure = Api["Procedure"];
export type Statement = Api["Statement"];
export type Receipt = Api["StatementReceipt"];
export type Group = Api["WeighingTableGroup"];
export type Point = Api["WeighingTablePoint"];
export type Study = Api["AttachedStudiesAttachedStudy"];

/** The drawing's extent is its west, south, east and north. */
export type Plan = Narrowed<Api["PlanView"], { extent: [number, number, number, number] | null }>;
