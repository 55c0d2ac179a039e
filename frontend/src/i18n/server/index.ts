import { GERMAN, language, setFallback } from "..";
import type { Phrasebook, Table } from "./Phrasebook";

const TABLES = {
  results: () => import("./tables/results"),
  methods: () => import("./tables/methods"),
  planningProblems: () => import("./tables/planningProblems"),
  reasons: () => import("./tables/reasons"),
  imports: () => import("./tables/imports"),
  problems: () => import("./tables/problems"),
} satisfies Record<string, () => Promise<{ default: Table }>>;

let book: Phrasebook | undefined;

/** On a German page, fetches the tables for what the server writes there. If they do not load, that stays English. */
export async function loadServerTexts(...topics: (keyof typeof TABLES)[]): Promise<void> {
  if (language !== "de") return;
  try {
    const [{ Phrasebook }, rules, tables] = await Promise.all([
      import("./Phrasebook"),
      topics.includes("results") ? import("./tables/rules") : undefined,
      Promise.all(topics.map((topic) => TABLES[topic]())),
    ]);
    book = new Phrasebook(
      Object.fromEntries(tables.flatMap((one) => Object.entries(one.default))),
      rules?.default,
      GERMAN,
    );
    setFallback(serverText);
  } catch (error) {
    console.warn(error);
  }
}

/** Like `t`, but where a label such as "Change" is also a button's, it has the server's meaning. */
export const serverText = (english: string) => book?.text(english) ?? english;

export const ruleName = (name: string) => book?.rule(name) ?? name;

/** Leaves the ids of buildings alone. */
export const obstacleNames = (list: string) => book?.obstacles(list) ?? list;
