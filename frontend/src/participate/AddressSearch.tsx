import { Search } from "lucide-preact";
import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { certainOf, doubtOf, nameOfAddress, searchUrl } from "./addresses";
import type { Address, Consultation, Matches } from "./model";

const TYPING_MILLISECONDS = 150;

interface AddressSearchProps {
  consultation: Consultation;
  label: string;
  text: string;
  onText: (text: string) => void;
  /** Its label tells it from any that reads the same. */
  onChoose: (address: Address) => void;
  /** Enter was pressed, and the text is not one known address. */
  onDoubt?: () => void;
}

/** Suggests addresses as one types. Enter takes the one that is marked, which at first is only a certain one. */
export function AddressSearch({ consultation, label, text, onText, onChoose, onDoubt }: AddressSearchProps) {
  const id = useId();
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const [marked, mark] = useState<number>();
  const [enter, setEnter] = useState<"waiting" | "doubted">();
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text.trim()), TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  // Asking for nothing has the server prepare its index while the visitor types.
  const { value, error } = useResource<Matches>(searchUrl(consultation.dataset, query));
  const current = query === text.trim() ? value : undefined;
  const [last, setLast] = useState<Matches>();
  useEffect(() => value && setLast(value), [value]);
  const found = value ?? last;
  const listed = open && found ? [...found.matches, ...found.otherNumbers] : [];
  const active = marked ?? (current?.certain ? 0 : -1);
  const nameOf = (address: Address) => nameOfAddress(address, consultation.outline.site);

  const choose = (address: Address) => {
    setEnter(undefined);
    setOpen(false);
    mark(undefined);
    onChoose({ ...address, label: nameOf(address) });
  };
  const settle = (answer: Matches) => {
    const address = certainOf(answer);
    if (address) choose(address);
    else {
      setEnter("doubted");
      setOpen(true);
      onDoubt?.();
    }
  };
  // Enter may come before the answer does.
  useLayoutEffect(() => {
    if (enter === "waiting" && current) settle(current);
  });
  const onKeyDown = (event: KeyboardEvent) => {
    const picked = marked === undefined ? undefined : listed[marked];
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      setOpen(true);
      mark(Math.max(0, Math.min(listed.length - 1, active + (event.key === "ArrowDown" ? 1 : -1))));
    } else if (event.key === "Enter" && picked) choose(picked);
    else if (event.key === "Enter") setEnter("waiting");
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  };

  const speaks = current && (current.addresses === 0 || (open && query !== ""));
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
          placeholder={t("participate.streetHouseNumber")}
          autocomplete="off"
          enterkeyhint="search"
          maxLength={200}
          value={text}
          onInput={(event) => {
            onText(event.currentTarget.value);
            mark(undefined);
            setEnter(undefined);
            setOpen(true);
          }}
          onBlur={() => setOpen(false)}
          onKeyDown={onKeyDown}
        />
      </div>
      <ul id={`${id}-list`} role="listbox" aria-label={t("participate.addressesFound")} hidden={listed.length === 0}>
        {listed.map((address, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(address)}
          >
            {nameOf(address)}
          </li>
        ))}
      </ul>
      <p class="hint" role="status">
        {error ? messageOf(error) : speaks ? doubtOf(current, enter === "doubted") : ""}
      </p>
    </div>
  );
}
