import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { Dataset } from "../api/datasets";
import type { Api } from "../api/types";
import { t } from "../i18n";
import { SearchBox } from "../ui";

/** A building, an address or a place that was found; its elevation is in the dataset's own height system. */
export type Match = Api["SearchMatch"];

const KINDS: Partial<Record<Match["kind"], string>> = {
  town: t("viewer.town"),
  district: t("viewer.district"),
  water: t("viewer.water"),
  park: t("viewer.park"),
  street: t("viewer.street"),
  landmark: t("viewer.landmark"),
};

function show({ kind, id, label, address }: Match) {
  const title = address || label || id;
  const more = [KINDS[kind], label, id].filter((line) => line && line !== title);
  return (
    <>
      <div>{title}</div>
      {more.map((line) => (
        <div key={line} class="hint">
          {line}
        </div>
      ))}
    </>
  );
}

/** Finds addresses, streets and places, and buildings by their id or public attributes, as one types. */
export function Search({ dataset, onChoose }: { dataset: Dataset; onChoose: (match: Match) => void }) {
  const [text, onText] = useState("");
  return (
    <SearchBox<Match[], Match>
      floating
      label={t("viewer.findAddress")}
      placeholder={t("viewer.findAddress")}
      suggestions={{
        url: (query) => (query ? apiUrl`datasets/${dataset.id}/search?q=${query}&places=true` : undefined),
        label: t("viewer.found"),
        items: (matches) => matches,
        certain: () => true,
        show,
        status: (matches, { asked }) => (asked && matches.length === 0 ? t("viewer.nothingFound") : ""),
      }}
      {...{ text, onText, onChoose }}
    />
  );
}
