import type { Api } from "../api/types";
import { t } from "../i18n";
import { ScaleSlider } from "./ScaleSlider";

interface ScaleStoryProps {
  /** What the picked building has become at the scale at which it is drawn, if that is known. */
  group: Api["LevelGroup"] | undefined;
  /** The scale that the visitor has chosen, if any. */
  fixed: number | undefined;
  onChange: (scale: number | undefined) => void;
}

/** A slider through the scales, and what each operator did to the picked building at the present one. */
export function ScaleStory({ group, fixed, onChange }: ScaleStoryProps) {
  const others = (group?.buildings.length ?? 1) - 1;
  return (
    <div class="scale-story">
      <ScaleSlider scale={fixed} onChange={onChange} />
      <ul aria-live="polite">
        {group?.operators.map((operator) => (
          <li key={operator}>{t("viewer.operatorDid", { operator, others })}</li>
        ))}
        {group?.operators.length === 0 && <li>{t("viewer.asItIs")}</li>}
      </ul>
    </div>
  );
}
