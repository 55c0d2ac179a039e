import type { TreeChange } from "./model";

/** In metres, as the server takes them: the crown is an ellipsoid from `trunk` to `height`. */
export function sizeOf(tree: TreeChange): { trunk: number; height: number; radius: number } {
  const height = tree.height ?? 12;
  return { trunk: Math.min(3, height / 3), height, radius: tree.radius ?? height / 3 };
}

/** The new trees, with those of one size and kind together. */
export function plantings(trees: readonly TreeChange[]): [TreeChange, ...TreeChange[]][] {
  const groups = new Map<string, [TreeChange, ...TreeChange[]]>();
  for (const tree of trees.filter(({ felled }) => !felled)) {
    const key = JSON.stringify([sizeOf(tree), Boolean(tree.evergreen)]);
    const group = groups.get(key);
    if (group) group.push(tree);
    else groups.set(key, [tree]);
  }
  return [...groups.values()];
}

/** A list with some of its trees changed, or without them. They are known by their places, as an id may be missing. */
export function withChanged(
  trees: readonly TreeChange[] = [],
  chosen: readonly TreeChange[],
  change?: Partial<TreeChange>,
): TreeChange[] {
  const keyOf = ({ place, felled }: TreeChange) => `${String(felled)} ${place.join()}`;
  const keys = new Set(chosen.map(keyOf));
  return trees.flatMap((tree) => (!keys.has(keyOf(tree)) ? [tree] : change ? [{ ...tree, ...change }] : []));
}
