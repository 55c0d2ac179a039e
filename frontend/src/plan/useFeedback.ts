import { useEffect, useMemo, useState } from "preact/hooks";
import type { Design, Overview, Snapshot } from "./model";
import type { Sketch } from "./useSketch";
import { useTrial, type Trial } from "./useTrial";

export interface Feedback extends Trial {
  /** Those that need nothing but the model. */
  rules: Overview["rules"];
  rule?: string;
  setRule: (rule: string) => void;
  /** Tries a design that is not saved, until the variant changes or the sketch ends. */
  preview: (design: Design | undefined) => void;
  /** What is being tried, where that is not the variant. */
  previewed?: Snapshot;
}

/** Follows the open variant, or a building while it is moved or raised, with the neighbours that it pushes below a rule. */
export function useFeedback(dataset: string, overview: Overview, design: Design | undefined, sketch: Sketch): Feedback {
  const rules = overview.rules.filter(({ measure }) => measure === "WINDOW_SUN" || measure === "SKY_COMPONENT");
  const [rule = rules[0]?.id, setRule] = useState<string>();
  const [tried, preview] = useState<Design>();
  useEffect(() => preview(undefined), [design, sketch.request]);
  const trial = useTrial(dataset, design && (tried ?? design), rule);
  const built = tried && trial.answer?.built;
  const previewed = useMemo(() => design && built && { design, built }, [design, built]);
  return { ...trial, rules, rule, setRule, preview, previewed };
}
