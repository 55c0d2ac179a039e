export type Language = "en" | "de";

const KEY = "ridgeline.language";

/** Each folder has its own table, from the English text to the German. */
const TABLES = import.meta.glob<Record<string, string>>("../**/german.ts", { eager: true, import: "default" });
export const GERMAN: ReadonlyMap<string, string> = new Map(
  Object.values(TABLES).flatMap((table) => Object.entries(table)),
);

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** The first of some wishes, such as "de-AT", that the pages can meet. */
export function chooseLanguage(wishes: readonly (string | null)[]): Language {
  const met = wishes.map((wish) => wish?.toLowerCase().split("-")[0]).find((code) => code === "en" || code === "de");
  return met ?? "en";
}

/** The link's, else the one chosen before, else the browser's. It holds until the page is loaded again. */
export const language = chooseLanguage([
  new URLSearchParams(location.search).get("lang"),
  remembered(),
  ...navigator.languages,
]);

let fallback = (english: string) => english;

/** Sets what `t` asks for a text that no `german.ts` has. See `loadServerTexts`. */
export function setFallback(translate: (english: string) => string): void {
  fallback = translate;
}

/** An English text in the page's language, with values for its `{placeholders}`. An unknown text stays as it is. */
export function t(english: string, values: Record<string, string | number> = {}): string {
  const text = language === "de" ? (GERMAN.get(english) ?? fallback(english)) : english;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** Loads the page again in a language, and remembers it where the browser allows. */
export function switchLanguage(next: Language): void {
  const url = new URL(location.href);
  url.searchParams.set("lang", next);
  try {
    localStorage.setItem(KEY, next);
  } catch {
    // The address carries it.
  }
  history.replaceState(null, "", url);
  location.reload();
}
