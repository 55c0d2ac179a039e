import { useId } from "preact/hooks";
import { nameOf, SCALES } from "../city/detail";
import { t } from "../i18n";

interface ScaleSliderProps {
  /** Undefined while the detail follows the distance. */
  scale: number | undefined;
  onChange: (scale: number | undefined) => void;
}

/** Its first stop leaves the scale to the distance; the others are the rungs of the ladder. */
export function ScaleSlider({ scale, onChange }: ScaleSliderProps) {
  const id = useId();
  const stop = SCALES.findIndex((rung) => rung.scale === scale);
  const name = nameOf({ scale });
  const shows = SCALES[stop]?.shows ?? t("viewer.fullDetailNearby");
  return (
    <div class="field scale-slider">
      <div class="row">
        <label class="field-label" for={id}>
          {t("viewer.scale")}
        </label>
        <span aria-hidden="true">{name}</span>
      </div>
      <input
        id={id}
        type="range"
        min={0}
        max={SCALES.length}
        value={stop + 1}
        aria-valuetext={name}
        onInput={(event) => onChange(SCALES[event.currentTarget.valueAsNumber - 1]?.scale)}
      />
      <p class="hint">{t("viewer.shows", { shows })}</p>
    </div>
  );
}
