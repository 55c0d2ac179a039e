import { useMemo } from "preact/hooks";
import type { Autosave, Editing } from "../api/Autosave";
import { merge, same } from "../api/merge";
import { randomKey } from "../api/retries";
import { useAutosave } from "../api/useAutosave";
import { useUnsaved } from "../ui/useUnsaved";
import type { Design, Proposal, Variant } from "./model";

type Edited = Pick<Variant, "name" | "design">;

export interface VariantEditor {
  /** With the edits that are not saved yet. Only what is saved is `built`. */
  variant?: Variant;
  saving?: Autosave<Variant, Edited>;
  /** The buildings that the server has refused, or has not been reached with. */
  refused: Proposal[];
  edit: (change: (design: Design) => Design) => void;
  rename: (name: string) => void;
  /** Missing while there is nothing to undo, or to redo. */
  undo?: () => void;
  redo?: () => void;
}

/** Undoing one takes back only its own change, whatever others have saved since. */
type Step = [before: Design, after: Design];

const STEPS_KEPT = 100;

const EDITING: Editing<Variant, Edited> = {
  editable: ({ name, design }) => ({
    name,
    design: { ...design, buildings: design.buildings.map((one) => ({ ...one, id: one.id ?? one.name })) },
  }),
  tidy: ({ name, design }) => ({ name, design: { ...design, buildings: withOwnNames(design.buildings) } }),
};

/** The variant at an address. Each edit is saved at once, after those before it. */
export function useVariant(url: string | undefined): VariantEditor {
  const saving = useAutosave(url, EDITING);
  const [history, setHistory] = useUnsaved<{ past: Step[]; future: Step[] }>(`history.${url ?? ""}`);
  const { past = [], future = [] } = history ?? {};
  const [stored, value] = [saving?.stored, saving?.value];
  // The picture is redrawn whenever this object changes.
  const shown = JSON.stringify(value);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the value is made anew at each render
  const variant = useMemo(() => stored && { ...stored, ...value }, [stored, shown]);

  const edit = (change: (design: Design) => Design) =>
    saving?.edit((last) => {
      const design = change(last.design);
      const step: Step = [last.design, design];
      if (!same(...step)) setHistory((old) => ({ past: [...(old?.past ?? []), step].slice(-STEPS_KEPT), future: [] }));
      return { ...last, design };
    });
  const replay = (from: Design, to: Design) =>
    saving?.edit((last) => ({ ...last, design: merge(from, to, last.design).value }));
  const [done, undone] = [past.at(-1), future.at(-1)];
  const kept =
    saving && stored && (saving.error !== undefined || saving.conflicting) && EDITING.editable(stored).design;
  return {
    variant,
    saving,
    refused: (kept && value?.design.buildings.filter((one) => !kept.buildings.some((old) => same(old, one)))) || [],
    edit,
    rename: (name) => saving?.edit((last) => ({ ...last, name })),
    undo:
      done &&
      (() => {
        setHistory({ past: past.slice(0, -1), future: [...future, done] });
        replay(done[1], done[0]);
      }),
    redo:
      undone &&
      (() => {
        setHistory({ past: [...past, undone], future: future.slice(0, -1) });
        replay(...undone);
      }),
  };
}

/** Numbers each name that an earlier item has already. */
export function withOwnNames<T extends { name: string }>(items: readonly T[]): T[] {
  const all = new Set(items.map(({ name }) => name));
  const taken = new Set<string>();
  return items.map((item) => {
    let { name } = item;
    for (let number = 2; taken.has(name) || (name !== item.name && all.has(name)); number++)
      name = `${item.name} ${number}`;
    taken.add(name);
    return { ...item, name };
  });
}

/** The design with one more building, under a name that is still free. */
export function withBuilding(design: Design, building: Proposal): Design {
  const id = randomKey();
  return { ...design, buildings: withOwnNames([...design.buildings, { ...building, id }]) };
}
