import { IntlMessageFormat } from "intl-messageformat";
import catalogues from "virtual:catalogues";
import { browserStore } from "../api/storage";

/** The code of a language that has a catalogue, such as "de". */
export type Language = string;

const ENGLISH = "en";

/** Each under its own name, English first. */
export const LANGUAGES: readonly { code: Language; name: string }[] = [
  ...new Set([ENGLISH, ...Object.keys(catalogues)]),
].map((code) => ({ code, name: catalogues[code]?.["language.name"] ?? code }));

/** The first of some wishes, such as "de-AT", that the pages can meet. */
export function chooseLanguage(wishes: readonly (string | null | undefined)[]): Language {
  const codes = wishes.map((wish) => wish?.toLowerCase().split("-")[0]);
  return codes.find((wish) => LANGUAGES.some(({ code }) => code === wish)) ?? ENGLISH;
}

/** The link's, else the one chosen before, else the browser's. It holds until the page is loaded again. */
export const language = chooseLanguage([
  new URLSearchParams(location.search).get("lang"),
  browserStore.get("language"),
  ...navigator.languages,
]);

/** For numbers and dates, such as "en-GB". */
export const locale = catalogues[language]?.["language.locale"] ?? language;

const formats = new Map<string, IntlMessageFormat>();

/** A message in the page's language. Write its key out in full, as only such keys are built into the pages. */
export function t(key: string, values: Record<string, string | number> = {}): string {
  const pattern = catalogues[language]?.[key] ?? catalogues[ENGLISH]?.[key] ?? key;
  if (!pattern.includes("{")) return pattern;
  const format = formats.get(key) ?? new IntlMessageFormat(pattern, locale, undefined, { ignoreTag: true });
  formats.set(key, format);
  return String(format.format(values));
}

/** Loads the page again in a language, and remembers it. */
export function switchLanguage(next: Language): void {
  const url = new URL(location.href);
  url.searchParams.set("lang", next);
  browserStore.set("language", next);
  history.replaceState(null, "", url);
  location.reload();
}
