import { useEffect, useMemo, useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import { t } from "../i18n";
import type { Outline, PlanningFile } from "./model";
import type { Overlay } from "./scene/Overlay";

export interface Maps {
  shown: readonly PlanningFile[];
  /** Of the vector files that are shown. */
  outlines: readonly Outline[];
  problem?: string;
  toggle: (file: PlanningFile) => void;
}

export function isMap({ kind }: PlanningFile): boolean {
  return ["vector", "orthophoto", "wms", "wmts", "xyz"].includes(kind);
}

/** Lays the city's maps on the terrain, but for those that are switched off. */
export function useMaps(dataset: string, files: readonly PlanningFile[], overlay: Overlay | undefined): Maps {
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const [outlines, setOutlines] = useState<readonly Outline[]>([]);
  const [problem, setProblem] = useState<string>();
  const shown = useMemo(() => files.filter((file) => isMap(file) && !hidden.includes(file.id)), [files, hidden]);

  useEffect(() => {
    const abort = new AbortController();
    const { signal } = abort;
    setProblem(undefined);
    overlay?.showMaps(
      shown.filter(({ kind }) => kind !== "vector"),
      dataset,
      ({ name }) => setProblem(t("plan.partsMapDid", { name })),
    );
    const reading = shown
      .filter(({ kind }) => kind === "vector")
      .map(({ id }) => request<Outline[]>(apiUrl`datasets/${dataset}/planning/files/${id}/outlines`, { signal }));
    Promise.all(reading).then(
      (all) => setOutlines(all.flat()),
      (error: unknown) => signal.aborted || setProblem(messageOf(error)),
    );
    return () => abort.abort();
  }, [dataset, shown, overlay]);
  useEffect(() => overlay?.showOutlines(outlines), [overlay, outlines]);

  return {
    shown,
    outlines,
    problem,
    toggle: ({ id }) => setHidden(hidden.includes(id) ? hidden.filter((other) => other !== id) : [...hidden, id]),
  };
}
