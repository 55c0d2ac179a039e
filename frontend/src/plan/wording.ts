import { language } from "../i18n";
import { obstacleNames, serverText } from "../i18n/server";
import { spelled } from "./inputs";
import type { Fact } from "./model";

// Which parts of a result are the server's words. The others hold ids and people's own names, and stay as they are.
const WORDED_COLUMNS = ["State", "Verdict", "Facing", "Test", "Limited by"];
const OBSTACLE_LABELS = ["Shaded by", "Sun, or shaded by", "Blocked by"];
const DEFAULT_NAMES: Record<string, string> = { View: "This view", Space: "The area" };
const CHOICE_LABELS = ["On", "Show", "Weighting", "Surveyed trees"];
const BUILDING_LABELS = ["Building", "Tower"];

export function cellText(column: string, cell: string | number): string {
  if (typeof cell === "number") return language === "de" ? String(cell).replace(".", ",") : String(cell);
  if (OBSTACLE_LABELS.includes(column)) return obstacleNames(cell);
  return WORDED_COLUMNS.includes(column) || DEFAULT_NAMES[column] === cell ? serverText(cell) : cell;
}

export function factText({ label, value }: Fact): [string, string] {
  return [serverText(label), OBSTACLE_LABELS.includes(label) ? obstacleNames(value) : serverText(value)];
}

/** A line of what a result was computed from. */
export function provenanceText({ label, value }: Fact): [string, string] {
  if (language === "de" && CHOICE_LABELS.includes(label)) return [serverText(label), spelled(value)[1]];
  const isQuantity = /^[\d.]+( \S+)?$/.test(value) && !BUILDING_LABELS.includes(label);
  // A parameter has a space before its degree sign, and a result has none.
  const said = language === "de" && isQuantity ? serverText(value.replace(" °", "°")) : value;
  return [serverText(label), label === "Model revision" ? serverText(value) : said];
}

/** A label in a diagram, where E is the east. */
export function diagramText(text: string): string {
  return language === "de" && text === "E" ? "O" : serverText(text);
}
