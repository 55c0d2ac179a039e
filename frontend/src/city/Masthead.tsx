import { ChevronDown } from "lucide-preact";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { SiteBrand, useSite } from "../site/Site";
import { Badge } from "../ui";

interface MastheadProps {
  dataset: Dataset;
  datasets: readonly Dataset[];
  onSwitch: (id: string) => void;
}

/** Names the city, and offers the others where there are any. */
export function Masthead({ dataset, datasets, onSwitch }: MastheadProps) {
  const site = useSite();
  const branded = Boolean(site.name || site.logo);
  return (
    <header class="masthead card">
      {branded ? <SiteBrand fallback="" /> : <img src="favicon.svg" alt="" width="34" height="34" />}
      <div>
        <div class="masthead-name">
          <h1>{dataset.name}</h1>
          {datasets.length > 1 && (
            <>
              <ChevronDown />
              <select
                aria-label={t("common.city")}
                value={dataset.id}
                onChange={(event) => onSwitch(event.currentTarget.value)}
              >
                {datasets.map(({ id, name, published }) => (
                  <option key={id} value={id}>
                    {published ? name : t("viewer.private", { name })}
                  </option>
                ))}
              </select>
            </>
          )}
        </div>
        <p class="row hint">
          {t("common.buildingCount", { count: dataset.buildings })}
          {dataset.generated && <Badge>{t("common.generatedTown")}</Badge>}
          {!dataset.published && <Badge tone="warning">{t("common.privatePreview")}</Badge>}
        </p>
      </div>
    </header>
  );
}
