import { currentQuery } from "../../ui";

/** Whether the page runs on a touch table, which one visitor after another walks up to. */
export const AT_TABLE = currentQuery().table !== undefined;

/** The address at which each visitor begins. `table` holds the language, which outlasts a visitor's choice of another. */
export function tableLink(consultation: string, language: string): string {
  return `participate?${new URLSearchParams({ c: consultation, table: language, lang: language }).toString()}`;
}
