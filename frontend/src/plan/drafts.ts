import { useEffect } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Analysis, Kind, Result } from "./model";
import { useResult } from "./useResult";

interface Question {
  kind: string;
  project?: string;
  variant?: string;
  parameters: Record<string, unknown>;
}

/** The draft that stands in for each analysis until that has ended. */
const drafts = new Map<string, string>();

/** Starts an analysis and returns its id. A slow kind is asked for a draft first, from which the server goes on. */
export async function ask(dataset: string, kind: Pick<Kind, "parameters">, question: Question): Promise<string> {
  const start = async (body: Question) =>
    (await request<Analysis>(apiUrl`datasets/${dataset}/analyses`, { method: "POST", body })).id;
  const refines = kind.parameters.some(({ name }) => name === "detail") && question.parameters.detail !== "draft";
  const draft = refines && (await start({ ...question, parameters: { ...question.parameters, detail: "draft" } }));
  try {
    const id = await start(question);
    if (draft) drafts.set(id, draft);
    return id;
  } catch (error) {
    if (draft) remove(dataset, draft);
    throw error;
  }
}

/** If this fails, the draft stays among the results, where it can be deleted. */
function remove(dataset: string, draft: string): void {
  request(apiUrl`datasets/${dataset}/analyses/${draft}`, { method: "DELETE" }).catch(() => undefined);
}

/** Deletes an analysis' draft, if it has one. */
export function dropDraft(dataset: string, id: string): void {
  const draft = drafts.get(id);
  drafts.delete(id);
  if (draft) remove(dataset, draft);
}

/** The draft of an analysis, until that has its result or has failed. */
export function useDraft(dataset: string, id: string | undefined, ended: boolean, layer?: string): Result | undefined {
  const draft = id && drafts.get(id);
  useEffect(() => {
    if (id && ended) dropDraft(dataset, id);
  }, [dataset, id, ended]);
  return useResult(dataset, ended ? undefined : draft, layer).result;
}
