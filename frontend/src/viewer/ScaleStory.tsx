import { apiUrl } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { ScaleSlider } from "./ScaleSlider";

interface ScaleStoryProps {
  dataset: string;
  building: string;
  /** The scale that the visitor has chosen, if any. */
  fixed: number | undefined;
  /** The one at which the building is drawn. */
  scale: number | undefined;
  onChange: (scale: number | undefined) => void;
}

/** A slider through the scales, and what each operator did to the picked building at the present one. */
export function ScaleStory({ dataset, building, fixed, scale, onChange }: ScaleStoryProps) {
  const { value } = useResource<Api["LevelGroup"]>(
    scale === undefined ? undefined : apiUrl`datasets/${dataset}/buildings/${building}/group?scale=${String(scale)}`,
  );
  const others = (value?.buildings.length ?? 1) - 1;
  return (
    <div class="scale-story">
      <ScaleSlider scale={fixed} onChange={onChange} />
      <ul aria-live="polite">
        {value?.operators.map((operator) => (
          <li key={operator}>{t("viewer.operatorDid", { operator, others })}</li>
        ))}
        {value?.operators.length === 0 && <li>{t("viewer.asItIs")}</li>}
      </ul>
    </div>
  );
}
