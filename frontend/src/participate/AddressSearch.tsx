import { Search } from "lucide-preact";
import { useEffect, useId, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import type { Address } from "./model";

const TYPING_MILLISECONDS = 150;

export interface Matches {
  matches: Address[];
  addresses: number;
  file: boolean;
}

interface AddressSearchProps {
  dataset: string;
  label: string;
  onChoose: (address: Address) => void;
}

/** Suggests addresses as one types. */
export function AddressSearch({ dataset, label, onChoose }: AddressSearchProps) {
  const id = useId();
  const [text, setText] = useState("");
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text.trim()), TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  // Asking for nothing has the server prepare its index while the visitor types.
  const { value, error } = useResource<Matches>(apiUrl`datasets/${dataset}/addresses?q=${query}`);
  const current = query === text.trim() ? value : undefined;
  const [matches, setMatches] = useState<Address[]>([]);
  useEffect(() => value && setMatches(value.matches), [value]);
  const listed = open ? matches : [];

  const choose = (address: Address | undefined) => {
    setEntered(false);
    if (!address) return;
    setOpen(false);
    setText(address.label);
    onChoose(address);
  };
  // Enter may come before the answer does.
  useEffect(() => {
    if (entered && current) choose(current.matches[active]);
  });
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      setOpen(true);
      setActive(Math.max(0, Math.min(listed.length - 1, active + (event.key === "ArrowDown" ? 1 : -1))));
    } else if (event.key === "Enter") setEntered(true);
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  };

  const nothing =
    value?.addresses === 0
      ? t("The city has not provided addresses.")
      : t("No address is like that. Check the street's name.");
  return (
    <div class="field address-search">
      <label class="field-label" for={id}>
        {label}
      </label>
      <div class="address-box">
        <Search aria-hidden />
        <input
          id={id}
          class="input"
          role="combobox"
          aria-autocomplete="list"
          aria-controls={`${id}-list`}
          aria-expanded={listed.length > 0}
          aria-activedescendant={listed[active] && `${id}-${active}`}
          placeholder={t("Street and house number")}
          autocomplete="off"
          enterkeyhint="search"
          maxLength={200}
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setActive(0);
            setEntered(false);
            setOpen(true);
          }}
          onBlur={() => setOpen(false)}
          onKeyDown={onKeyDown}
        />
      </div>
      <ul id={`${id}-list`} role="listbox" aria-label={t("Addresses found")} hidden={listed.length === 0}>
        {listed.map((address, index) => (
          <li
            key={address.label}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(address)}
          >
            {address.label}
          </li>
        ))}
      </ul>
      <p class="hint" role="status">
        {error ? messageOf(error) : (query || value?.addresses === 0) && current?.matches.length === 0 ? nothing : ""}
      </p>
    </div>
  );
}
