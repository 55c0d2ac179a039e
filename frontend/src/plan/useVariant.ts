import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, messageOf, request } from "../api/client";
import { t } from "../i18n";
import type { Design, Variant } from "./model";

export interface VariantEditor {
  variant?: Variant;
  error?: string;
  edit: (change: (design: Design) => Design) => void;
  /** Missing while there is nothing to undo, or to redo. */
  undo?: () => void;
  redo?: () => void;
  /** Resolves once every edit so far is saved or refused. */
  saved: () => Promise<void>;
}

interface History {
  url?: string;
  variant?: Variant;
  past: Design[];
  future: Design[];
  error?: string;
}

/** The variant at an address. Each edit is saved at once, after those before it. */
export function useVariant(url: string | undefined): VariantEditor {
  const [shown, setShown] = useState<History>({ past: [], future: [] });
  const queue = useRef(Promise.resolve(shown));

  const enqueue = (step: (last: History) => Promise<History>) => {
    queue.current = queue.current.then(async (last) => {
      const next = await step(last).catch((error: unknown) => ({ ...last, error: messageOf(error) }));
      setShown(next);
      return next;
    });
  };
  const load = async (address: string | undefined): Promise<History> => {
    const fresh = { url: address, past: [], future: [] };
    if (!address) return fresh;
    return request<Variant>(address).then(
      (variant) => ({ ...fresh, variant }),
      (error: unknown) => ({ ...fresh, error: messageOf(error) }),
    );
  };
  useEffect(() => enqueue(() => load(url)), [url]);

  const save = (
    choose: (current: Design, last: History) => [next: Design | undefined, past: Design[], future: Design[]],
  ) =>
    enqueue(async (last) => {
      if (!last.url || !last.variant) return last;
      const [design, past, future] = choose(last.variant.design, last);
      if (!design) return last;
      try {
        const variant = await request<Variant>(last.url, {
          method: "PATCH",
          body: { design, version: last.variant.version },
        });
        return { url: last.url, variant, past, future };
      } catch (error) {
        if (!(error instanceof ApiError && error.status === 409)) throw error;
        return {
          ...(await load(last.url)),
          error: t("Somebody else has changed this variant. This is their version: make your change again."),
        };
      }
    });
  const undo = () => save((current, { past, future }) => [past.at(-1), past.slice(0, -1), [...future, current]]);
  const redo = () => save((current, { past, future }) => [future.at(-1), [...past, current], future.slice(0, -1)]);

  const { variant, error, past, future }: History = shown.url === url ? shown : { past: [], future: [] };
  return {
    variant,
    error,
    edit: (change) => save((current, last) => [change(current), [...last.past, current], []]),
    undo: past.length > 0 ? undo : undefined,
    redo: future.length > 0 ? redo : undefined,
    saved: () => queue.current.then(() => undefined),
  };
}

/** The design with one more building, under a name that is still free. */
export function withBuilding(design: Design, building: Design["buildings"][number]): Design {
  let name = building.name;
  for (let number = 2; design.buildings.some((other) => other.name === name); number++)
    name = `${building.name} ${number}`;
  return { ...design, buildings: [...design.buildings, { ...building, name }] };
}
