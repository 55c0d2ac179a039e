import { useRef, useState } from "preact/hooks";
import { hasWebGl } from "../city/useCity";
import { TODAY, type Comment, type Consultation, type HomeAnswer, type Pin } from "./model";
import type { Showcase } from "./scene/Showcase";

/** What the panels and the 3D view share. The panels work without the view. */
export function useExhibit({ content }: Consultation) {
  const query = new URLSearchParams(location.search);
  const ids = content.variants.map(({ id }) => id);
  const [possible] = useState(hasWebGl);
  const [wanted, setWanted] = useState(query.get("view") !== "text");
  const [showcase, setShowcase] = useState<Showcase>();
  const [shown, show] = useState([...ids, TODAY].find((id) => id === query.get("variant")) ?? ids[0] ?? TODAY);
  const [home, setHome] = useState<HomeAnswer>();
  const [tapped, tap] = useState<{ building: string }>();
  const [pinned, setPinned] = useState<readonly Comment[]>([]);
  const [opened, open] = useState<{ comment: string }>();
  const [draft, setDraft] = useState<Pin>();
  const [placing, setPlacing] = useState(false);
  const element = useRef<HTMLElement>(null);

  const set3d = (on: boolean) => {
    const url = new URL(location.href);
    if (on) url.searchParams.delete("view");
    else url.searchParams.set("view", "text");
    history.replaceState(null, "", url);
    setWanted(on);
    setPlacing(false);
  };
  /** On a phone, the view may have scrolled away. */
  const reveal = () => element.current?.scrollIntoView({ block: "nearest" });

  return {
    possible,
    has3d: possible && wanted,
    set3d,
    element,
    reveal,
    /** Once the view has loaded. */
    showcase,
    setShowcase,
    /** A variant's id, or "today". */
    shown,
    show,
    home,
    setHome,
    /** The last building that was tapped. */
    tapped,
    tap,
    pinned,
    setPinned,
    /** The comment whose pin was tapped last. */
    opened,
    open,
    /** The pin of the comment that is being written, and whether the next tap sets it. */
    draft,
    setDraft,
    placing,
    setPlacing,
  };
}

export type Exhibit = ReturnType<typeof useExhibit>;

export interface PanelProps {
  consultation: Consultation;
  exhibit: Exhibit;
}
