import { apiUrl, request } from "../api/client";
import type { Dataset, Revision } from "../api/datasets";
import type { Api } from "../api/types";
import { t } from "../i18n";

export type SourceFile = Api["SourceViewFileView"];

/** The answer of `GET …/source`. */
export type Source = Api["SourceView"];

export function isAtWork({ state, update }: Dataset): boolean {
  return state === "processing" || (update !== undefined && update.state !== "failed");
}

export function changesInWords(changes: NonNullable<Revision["changes"]>): string {
  return Object.entries(changes)
    .map(([what, buildings]) => t("admin.changeCount", { what, buildings }))
    .join(", ");
}

/** What each part of a dataset's page is given. */
export interface DatasetProps {
  dataset: Dataset;
  onChanged: () => void;
}

type Change = Api["DatasetStoreChange"];

export function changeDataset(id: string, change: Change): Promise<Dataset> {
  return request(apiUrl`datasets/${id}`, { method: "PATCH", body: change });
}
