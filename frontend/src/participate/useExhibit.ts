import { useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { hasWebGl } from "../city/useCity";
import { changeQuery, useQuery, useUnsaved } from "../ui";
import { TODAY, type Comment, type Consultation, type Pin, type Plan } from "./model";
import type { Showcase } from "./scene/Showcase";
import { useHome } from "./useHome";

/** What the panels and the 3D view share. The panels work without the view. */
export function useExhibit({ id: consultation, content }: Consultation) {
  const query = useQuery();
  const ids = content.variants.map(({ id }) => id);
  const [possible] = useState(hasWebGl);
  const [showcase, setShowcase] = useState<Showcase>();
  const shown = [...ids, TODAY].find((id) => id === query.variant) ?? ids[0] ?? TODAY;
  const built = shown === TODAY ? ids[0] : shown;
  const home = useHome(consultation, built);
  const plan = useResource<Plan>(apiUrl`consultations/${consultation}/plan`).value;
  const [pinned, setPinned] = useState<readonly Comment[]>([]);
  const [opened, open] = useState<{ comment: string }>();
  const [draft, setDraft] = useUnsaved<Pin>(`pin.${consultation}`);
  const [placing, setPlacing] = useState(false);
  const element = useRef<HTMLElement>(null);

  const set3d = (on: boolean) => {
    changeQuery({ view: on ? undefined : "text" });
    setPlacing(false);
  };
  /** On a phone, the view may have scrolled away. */
  const reveal = () => element.current?.scrollIntoView({ block: "nearest" });

  return {
    possible,
    has3d: possible && query.view !== "text",
    set3d,
    element,
    reveal,
    /** Once the view has loaded. */
    showcase,
    setShowcase,
    /** A variant's id, or "today". */
    shown,
    show: (variant: string) => changeQuery({ variant }, "replace"),
    /** The variant that a home is answered for, also while today's city is shown. */
    built,
    home,
    /** Its boundary, zoning and studies, once they have come. */
    plan,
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
