import { COLOURED_BY_HEIGHT, type DrawnScales } from "../city/detail";
import { t } from "../i18n";
import { Button, quantity } from "../ui";

/** As the tiles have them. */
const HEIGHTS = [
  { colour: "#e6c3a8", label: `< ${quantity(9, "m")}` },
  { colour: "#d9a181", label: `< ${quantity(16, "m")}` },
  { colour: "#c27d5e", label: `< ${quantity(28, "m")}` },
  { colour: "#9a5844", label: `≥ ${quantity(28, "m")}` },
  { colour: "#56626f", label: t("viewer.landmark") },
];

interface ScaleBadgeProps {
  scales: DrawnScales;
  /** Whether the buildings have the tiles' own colours. */
  coloured: boolean;
  onClick: () => void;
}

/** The scale at which the city is being drawn, and what its colours mean there. */
export function ScaleBadge({ scales, coloured, onClick }: ScaleBadgeProps) {
  const [finest = "", coarsest = ""] = scales.map((scale) => `1:${quantity(scale)}`);
  return (
    <div class="scale-badge card">
      <Button kind="quiet" onClick={onClick}>
        {finest === coarsest ? t("viewer.drawnAt", { scale: finest }) : t("viewer.drawnFromTo", { finest, coarsest })}
      </Button>
      {coloured && scales[1] >= COLOURED_BY_HEIGHT && (
        <figure>
          <figcaption class="hint">{t("viewer.meanHeight")}</figcaption>
          <ul>
            {HEIGHTS.map(({ colour, label }) => (
              <li key={colour} style={{ borderColor: colour }}>
                {label}
              </li>
            ))}
          </ul>
        </figure>
      )}
    </div>
  );
}
