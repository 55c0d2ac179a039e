import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import "./credits.css";

/** OpenStreetMap's licence asks for a link to its terms. */
const OSM_TERMS = "https://www.openstreetmap.org/copyright";

/** Those of a dataset, and of its base map while that is shown. */
export function creditsOf({ credits, baseMap }: Dataset, mapped = true): string[] {
  return [...credits, ...(mapped && baseMap?.credit ? [baseMap.credit] : [])];
}

/** Whose data is on the page, and that its look is not all data. */
export function Credits({ of, illustrated = false }: { of: readonly string[]; illustrated?: boolean }) {
  if (of.length === 0 && !illustrated) return null;
  return (
    <p class="credits">
      {illustrated && <span>{t("viewer.illustrative")}</span>}
      {[...new Set(of)].map((credit) => (
        <span key={credit}>
          {credit.includes("OpenStreetMap") ? (
            <a href={OSM_TERMS} target="_blank" rel="noreferrer">
              {credit}
            </a>
          ) : (
            credit
          )}
        </span>
      ))}
    </p>
  );
}
