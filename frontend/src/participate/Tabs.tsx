import type { LucideIcon } from "lucide-preact";
import { changeQuery, useQuery } from "../ui";

export interface Tab<T> {
  id: T;
  label: string;
  Icon: LucideIcon;
}

/** The open one of some tabs, which the address remembers and Back steps through. */
export function useTab<T extends string>(tabs: readonly [Tab<T>, ...Tab<T>[]]): [T, (tab: T) => void] {
  const wanted = useQuery().tab;
  const open = (tabs.find(({ id }) => id === wanted) ?? tabs[0]).id;
  return [open, (tab) => tab !== open && changeQuery({ tab })];
}

interface TabsProps<T> {
  label: string;
  tabs: readonly Tab<T>[];
  open: T;
  onOpen: (tab: T) => void;
}

export function Tabs<T extends string>({ label, tabs, open, onOpen }: TabsProps<T>) {
  return (
    <nav class="portal-tabs" aria-label={label}>
      {tabs.map(({ id, label, Icon }) => (
        <button key={id} type="button" aria-current={id === open ? "page" : undefined} onClick={() => onOpen(id)}>
          <Icon aria-hidden />
          {label}
        </button>
      ))}
    </nav>
  );
}
