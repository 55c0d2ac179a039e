import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { Dataset } from "../api/datasets";
import type { Api } from "../api/types";
import { t } from "../i18n";
import { SearchBox } from "../ui";

/** A building that was found; its elevation is in the dataset's own height system. */
export type Match = Api["SearchMatch"];

/** Finds a building by its id or its public attributes, as one types. */
export function Search({ dataset, onChoose }: { dataset: Dataset; onChoose: (match: Match) => void }) {
  const [text, onText] = useState("");
  return (
    <SearchBox<Match[], Match>
      floating
      label={t("viewer.findBuilding")}
      placeholder={dataset.publicAttributes.length > 0 ? t("viewer.findBuilding") : t("common.findBuildingId")}
      suggestions={{
        url: (query) => (query ? apiUrl`datasets/${dataset.id}/search?q=${query}` : undefined),
        label: t("viewer.buildingsFound"),
        items: (matches) => matches,
        certain: () => true,
        show: ({ id, label }) => (
          <>
            <div>{label || id}</div>
            {label && <div class="hint">{id}</div>}
          </>
        ),
        status: (matches, { asked }) => (asked && matches.length === 0 ? t("common.noBuildingMatches") : ""),
      }}
      {...{ text, onText, onChoose }}
    />
  );
}
