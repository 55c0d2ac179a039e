import { merge } from "../../api/merge";
import type { Content } from "../model";

/** Dates have no ids, so their days stand in. */
function keyed(content: Content) {
  const events = content.events.map((event, index, all) => {
    const earlier = all.slice(0, index).filter(({ date }) => date === event.date);
    return { ...event, id: `${event.date}/${earlier.length}` };
  });
  return { ...content, events };
}

/** Two edits of a consultation as one. Where both have changed the same value, it holds mine. */
export function mergeContent(base: Content, mine: Content, theirs: Content): { value: Content; conflicts: string[] } {
  const { value, conflicts } = merge(keyed(base), keyed(mine), keyed(theirs));
  return { value: { ...value, events: value.events.map(({ date, title }) => ({ date, title })) }, conflicts };
}

/** The words at a conflict's path. */
export function wordsAt(content: Content, path: string): string {
  const child = (value: unknown, name: string): unknown =>
    Array.isArray(value)
      ? value.find((item: { id?: string }) => item.id === name)
      : (value as Record<string, unknown> | null | undefined)?.[name];
  const words = (value: unknown): string[] =>
    typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([name, inner]) => (name === "id" ? [] : words(inner)))
      : typeof value === "string" && value
        ? [value]
        : [];
  return words(path.split(".").reduce(child, keyed(content))).join(" · ");
}
