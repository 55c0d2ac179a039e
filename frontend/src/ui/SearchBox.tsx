import { Search } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { useResource } from "../api/useResource";

const TYPING_MILLISECONDS = 150;

/** How a search route, which answers with an `A`, gives things of type `T` to choose from. */
export interface Suggestions<A, T> {
  /** Undefined where there is nothing to ask. */
  url: (query: string) => string | undefined;
  /** Names the list for screen readers. */
  label: string;
  items: (answer: A) => T[];
  /** Whether Enter may take the first item unasked. */
  certain: (answer: A) => boolean;
  show: (item: T) => ComponentChildren;
  /** What to say of an answer. It is `asked` while the list is open for a text, and `doubted` after Enter took nothing. */
  status: (answer: A, state: { asked: boolean; doubted: boolean }) => string;
}

interface SearchBoxProps<A, T> {
  label: string;
  placeholder: string;
  /** As a card over the city, where the label is only read out. */
  floating?: boolean;
  suggestions: Suggestions<A, T>;
  text: string;
  onText: (text: string) => void;
  onChoose: (item: T) => void;
  /** Enter was pressed, and the answer is not certain. */
  onDoubt?: () => void;
}

/** Suggests as one types. Enter takes the item that is marked, which at first is only a certain one. */
export function SearchBox<A, T>({
  label,
  placeholder,
  floating,
  suggestions,
  text,
  onText,
  onChoose,
  onDoubt,
}: SearchBoxProps<A, T>) {
  const id = useId();
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const [marked, mark] = useState<number>();
  const [enter, setEnter] = useState<"waiting" | "doubted">();
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text.trim()), TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  const url = suggestions.url(query);
  const { value, error } = useResource<A>(url);
  const current = query === text.trim() ? value : undefined;
  const [last, setLast] = useState<A>();
  useEffect(() => {
    if (value || url === undefined) setLast(value);
  }, [value, url]);
  const found = value ?? last;
  const listed = open && found ? suggestions.items(found) : [];
  const active = marked ?? (current && suggestions.certain(current) ? 0 : -1);

  const choose = (item: T) => {
    setEnter(undefined);
    setOpen(false);
    mark(undefined);
    onChoose(item);
  };
  const settle = (answer: A) => {
    const [first] = suggestions.items(answer);
    if (first && suggestions.certain(answer)) choose(first);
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
  const state = { asked: open && query !== "", doubted: enter === "doubted" };
  return (
    <div class={floating ? "search floating card" : "search field"} role={floating ? "search" : undefined}>
      <label class={floating ? "visually-hidden" : "field-label"} for={id}>
        {label}
      </label>
      <div class="search-input">
        <Search aria-hidden />
        <input
          id={id}
          type="search"
          class={floating ? undefined : "input"}
          role="combobox"
          aria-autocomplete="list"
          aria-controls={`${id}-list`}
          aria-expanded={listed.length > 0}
          aria-activedescendant={listed[active] ? `${id}-${active}` : undefined}
          placeholder={placeholder}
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
          onFocus={() => floating && setOpen(true)}
          onBlur={() => setOpen(false)}
          onKeyDown={onKeyDown}
        />
      </div>
      <ul id={`${id}-list`} role="listbox" aria-label={suggestions.label} hidden={listed.length === 0}>
        {listed.map((item, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(item)}
          >
            {suggestions.show(item)}
          </li>
        ))}
      </ul>
      <p class="hint" role="status">
        {error ? messageOf(error) : current ? suggestions.status(current, state) : ""}
      </p>
    </div>
  );
}
