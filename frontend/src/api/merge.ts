import { ApiError } from "./client";

/** Two people's edits as one. */
export interface Merged<T> {
  /** Where both changed the same value, this holds mine. */
  value: T;
  /** The paths of those values, such as `title.de` or `buildings.Tower.height`. */
  conflicts: string[];
}

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether two JSON values are equal. A missing field equals null, as the server leaves nulls out. */
export function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => same(item, b[i]));
  if (isRecord(a) && isRecord(b)) return Object.keys({ ...a, ...b }).every((name) => same(a[name], b[name]));
  return (a ?? null) === (b ?? null);
}

/** A text stands for itself in a list, and a record by its id or else its name. */
function keyOf(item: unknown): unknown {
  return isRecord(item) ? (item.id ?? item.name) : item;
}

/** Nothing for a list whose items have no names of their own, such as an outline's corners. */
function byKey(list: unknown): Map<string, unknown> | undefined {
  if (!Array.isArray(list) || !list.every((item) => typeof keyOf(item) === "string")) return undefined;
  const items = new Map(list.map((item: unknown) => [keyOf(item) as string, item]));
  return items.size === list.length ? items : undefined;
}

/** Merges my edit of `base` with the one that the server holds meanwhile, field by field and item by item. */
export function merge<T>(base: T, mine: T, theirs: T): Merged<T> {
  const conflicts: string[] = [];
  const visit = (was: unknown, my: unknown, their: unknown, path: string[]): unknown => {
    if (same(my, was) || same(my, their)) return their;
    if (same(their, was)) return my;
    if (isRecord(my) && isRecord(their)) {
      const old = isRecord(was) ? was : {};
      return Object.fromEntries(
        Object.keys({ ...their, ...my }).map((name) => [
          name,
          visit(old[name], my[name], their[name], [...path, name]),
        ]),
      );
    }
    const [oldItems, myItems, theirItems] = [was ?? [], my, their].map(byKey);
    if (oldItems && myItems && theirItems) {
      const shared = (items: Map<string, unknown>, other: Map<string, unknown>) =>
        [...items.keys()].filter((key) => other.has(key));
      const reordered = !same(shared(myItems, oldItems), shared(oldItems, myItems));
      const [first, second] = reordered ? [myItems, theirItems] : [theirItems, myItems];
      return [...new Set([...first.keys(), ...second.keys()])]
        .map((key) => visit(oldItems.get(key), myItems.get(key), theirItems.get(key), [...path, key]))
        .filter((item) => item !== undefined);
    }
    conflicts.push(path.join("."));
    return my;
  };
  return { value: visit(base, mine, theirs, []) as T, conflicts };
}

/** An item that has no id of its own, under one that {@link merge} can follow. */
export interface Keyed<T> {
  id: string;
  item: T;
}

/** Each item is known by all that it holds, so that items from two tabs add up. */
export const keyed = <T>(items: readonly T[], values: (item: T) => unknown[]): Keyed<T>[] =>
  items.map((item) => ({ id: JSON.stringify(values(item)), item }));

export const unkeyed = <T>(items: readonly Keyed<T>[]): T[] => items.map(({ item }) => item);

/** How a document that carries its version is read and written. */
export interface Versioned<T> {
  load: () => Promise<T>;
  /** Rejects with 409 if the stored version is a later one. */
  save: (value: T) => Promise<T>;
  /** In place of {@link merge}. */
  merge?: (base: T, mine: T, theirs: T) => Merged<T>;
}

/**
 * Saves my edit of `base`, merged with whatever others have saved meanwhile. Where both changed one value nothing is
 * saved: the result then holds the merged draft and the `base` for it, and saving that keeps my values.
 */
export async function saveMerging<T>(base: T, mine: T, document: Versioned<T>): Promise<Merged<T> & { base: T }> {
  try {
    const saved = await document.save(mine);
    return { value: saved, base: saved, conflicts: [] };
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
    const theirs = await document.load();
    if (same(theirs, base)) throw error;
    const merged = (document.merge ?? merge)(base, mine, theirs);
    return merged.conflicts.length > 0 ? { ...merged, base: theirs } : saveMerging(theirs, merged.value, document);
  }
}
