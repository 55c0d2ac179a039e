import { Search as Magnifier } from "lucide-preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import "./search.css";

const TYPING_MILLISECONDS = 150;

/** A building that was found; its elevation is in the dataset's own height system. */
export interface Match {
  id: string;
  label: string;
  longitude: number;
  latitude: number;
  elevation: number;
  size: number;
}

/** Finds a building by its id or its public attributes, as one types. */
export function Search({ dataset, onChoose }: { dataset: Dataset; onChoose: (match: Match) => void }) {
  const listId = useId();
  const [text, setText] = useState("");
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  /** Whether Enter came before the results. */
  const entered = useRef(false);
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text.trim()), TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  const { value, error } = useResource<Match[]>(query ? apiUrl`datasets/${dataset.id}/search?q=${query}` : undefined);
  const matches = open ? (value ?? []) : [];

  const choose = (match: Match | undefined) => {
    if (!match) return;
    setOpen(false);
    onChoose(match);
  };
  useEffect(() => {
    if (!entered.current || !value) return;
    entered.current = false;
    choose(value[active]);
  });
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      setOpen(true);
      setActive(Math.max(0, Math.min(matches.length - 1, active + (event.key === "ArrowDown" ? 1 : -1))));
    } else if (event.key === "Enter") {
      entered.current = !value || query !== text.trim();
      if (entered.current) setQuery(text.trim());
      else choose(value?.[active]);
    } else if (event.key === "Escape") {
      setOpen(false);
    }
  };

  return (
    <div class="search card" role="search">
      <Magnifier />
      <input
        type="search"
        role="combobox"
        aria-label={t("viewer.findBuilding")}
        aria-controls={listId}
        aria-expanded={matches.length > 0}
        aria-activedescendant={matches[active] && `${listId}-${active}`}
        placeholder={dataset.publicAttributes.length > 0 ? t("viewer.findBuilding") : t("common.findBuildingId")}
        autocomplete="off"
        maxLength={200}
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setActive(0);
          entered.current = false;
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      <ul id={listId} role="listbox" aria-label={t("viewer.buildingsFound")} hidden={matches.length === 0}>
        {matches.map((match, index) => (
          <li
            key={match.id}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(match)}
          >
            <div>{match.label || match.id}</div>
            {match.label && <div class="hint">{match.id}</div>}
          </li>
        ))}
      </ul>
      {open && (error !== undefined || value?.length === 0) && (
        <p class="hint" role="status">
          {error === undefined ? t("common.noBuildingMatches") : messageOf(error)}
        </p>
      )}
    </div>
  );
}
