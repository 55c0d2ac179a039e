import { language, type Language } from ".";

/** What an editor wrote, by language. One is enough: it stands in for the others. */
export type AuthoredText = Readonly<Record<Language, string>>;

export const NO_TEXT: AuthoredText = {};

/** The language in which a reader gets a text. */
export function languageOf(text: AuthoredText, wanted = language): Language {
  return [wanted, ...Object.keys(text)].find((code) => text[code]) ?? wanted;
}

export function say(text: AuthoredText, wanted = language): string {
  return text[languageOf(text, wanted)] ?? "";
}
