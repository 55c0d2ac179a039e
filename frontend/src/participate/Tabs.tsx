import type { LucideIcon } from "lucide-preact";
import { useState } from "preact/hooks";

export interface Tab<T> {
  id: T;
  label: string;
  Icon: LucideIcon;
}

/** The open one of some tabs, which the address remembers. */
export function useTab<T extends string>(tabs: readonly [Tab<T>, ...Tab<T>[]]): [T, (tab: T) => void] {
  const [wanted, setWanted] = useState(new URLSearchParams(location.search).get("tab"));
  const open = (tab: T) => {
    const url = new URL(location.href);
    url.searchParams.set("tab", tab);
    history.replaceState(null, "", url);
    setWanted(tab);
  };
  return [(tabs.find(({ id }) => id === wanted) ?? tabs[0]).id, open];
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
