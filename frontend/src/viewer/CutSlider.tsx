import { useEffect, useState } from "preact/hooks";
import type { Cut } from "../city/cut";
import { t } from "../i18n";
import { Field, quantity } from "../ui";

/** In metres. */
const STEP = 0.1;

interface CutSliderProps {
  interior: Omit<Cut, "elevation">;
  ground: number;
  height: number;
  /** Must stay the same between renderings. */
  onCut: (cut: Cut | undefined) => void;
}

/** Lowers a clipping plane through a building that has rooms. It closes the building when it goes. */
export function CutSlider({ interior, ground, height, onCut }: CutSliderProps) {
  const top = Math.ceil(height);
  const [level, setLevel] = useState(top);
  const isOpen = level < top;
  useEffect(
    () => onCut(isOpen ? { ...interior, elevation: ground + level } : undefined),
    [onCut, interior, ground, level, isOpen],
  );
  useEffect(() => () => onCut(undefined), [onCut]);
  const state = isOpen ? t("viewer.cutAboveGround", { level: quantity(level, "m", 1) }) : t("viewer.slideLeftCut");
  return (
    <Field label={t("viewer.lookInside")} hint={state}>
      <input
        type="range"
        min={STEP}
        max={top}
        step={STEP}
        value={level}
        aria-valuetext={state}
        onInput={(event) => setLevel(event.currentTarget.valueAsNumber)}
      />
    </Field>
  );
}
