import { parse } from "dot-properties";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const MESSAGES = "../messages";
const MODULE = "virtual:catalogues";

/** Each language's patterns by key, from the files that the server reads too. */
export function readCatalogues(): Record<string, Record<string, string>> {
  const patternsOf = (language: string) =>
    readdirSync(join(MESSAGES, language)).flatMap((file) =>
      Object.entries(parse(readFileSync(join(MESSAGES, language, file), "utf8")) as Record<string, string>),
    );
  return Object.fromEntries(readdirSync(MESSAGES).map((code) => [code, Object.fromEntries(patternsOf(code))]));
}

/** The sources below a folder, without their tests. */
export function readSources(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|java|json)$/.test(file) && !file.includes(".test."))
    .map((file) => readFileSync(join(folder, file), "utf8"));
}

/** The texts in quotation marks that look like keys. A key is never put together while the program runs. */
export function keysIn(sources: readonly string[]): Set<string> {
  return new Set(sources.flatMap((source) => source.match(/(?<=")[a-z]+\.[a-z]\w*(?=")/g) ?? []));
}

/** Gives the pages the messages that they use, and none of those that only the server does. */
export function catalogues(): Plugin {
  return {
    name: "catalogues",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const used = keysIn(readSources("src"));
      const trimmed = Object.entries(readCatalogues()).map(([code, patterns]) => [
        code,
        Object.fromEntries(Object.entries(patterns).filter(([key]) => used.has(key))),
      ]);
      return `export default ${JSON.stringify(Object.fromEntries(trimmed))}`;
    },
  };
}
