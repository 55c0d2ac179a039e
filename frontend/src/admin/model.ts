import { apiUrl, request } from "../api/client";
import type { Dataset, Revision } from "../api/datasets";
import { t } from "../i18n";
import { quantity } from "../ui";

export interface Account {
  maxUploadBytes: number;
}

/** A dataset with what the administrator may know of it. */
export interface ManagedDataset extends Dataset {
  quality: Partial<Record<"good" | "check" | "fallback", number>>;
  medianRmse: number | null;
  attributes?: string[];
  /** From the revision before, matched by id. */
  changes: Revision["changes"];
  /** The latest later delivery, while it is at work or if it failed. */
  update?: { state: "queued" | "running" | "failed"; progress: Dataset["progress"]; problem: string | null };
}

export interface SourceFile {
  name: string;
  kind:
    | "points"
    | "footprints"
    | "model"
    | "terrain"
    | "surface"
    | "orthophoto"
    | "scene"
    | "radar"
    | "picture"
    | "photo"
    | "orientation"
    | "trees"
    | "companion"
    | "archive"
    | "unused";
  count: number;
  bytes: number;
  crs: string | null;
  uploaded: boolean;
}

/** The answer of `GET …/source`. */
export interface Source {
  folders: string[];
  files: SourceFile[];
  crs: string | null;
  needsCrs: boolean;
  idFields: string[];
  idField: string | null;
  needsIdField: boolean;
  addMissing?: boolean;
  pointColours?: boolean;
  problems: string[];
}

export function isAtWork({ state, update }: ManagedDataset): boolean {
  return state === "processing" || (update !== undefined && update.state !== "failed");
}

export function changesInWords(changes: NonNullable<Revision["changes"]>): string {
  return Object.entries(changes)
    .map(([what, buildings]) => t("admin.changeCount", { what, buildings }))
    .join(", ");
}

/** What each part of a dataset's page is given. */
export interface DatasetProps {
  dataset: ManagedDataset;
  onChanged: () => void;
}

type Change = Partial<Pick<ManagedDataset, "name" | "published" | "timeZone" | "publicAttributes">>;

export function changeDataset(id: string, change: Change): Promise<ManagedDataset> {
  return request(apiUrl`datasets/${id}`, { method: "PATCH", body: change });
}
