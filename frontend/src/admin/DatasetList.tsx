import { Plus } from "lucide-preact";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { Badge, Button } from "../ui";

export function StateBadge({ dataset }: { dataset: Dataset }) {
  if (dataset.state === "processing") return <Badge tone="info">{t("admin.processing")}</Badge>;
  if (dataset.state === "failed") return <Badge tone="danger">{t("admin.failed")}</Badge>;
  if (dataset.state === "draft") return <Badge>{t("common.draft")}</Badge>;
  return dataset.published ? (
    <Badge tone="good">{t("admin.published")}</Badge>
  ) : (
    <Badge tone="warning">{t("admin.private")}</Badge>
  );
}

interface DatasetListProps {
  datasets: Dataset[];
  shown: string | undefined;
  onChoose: (id: string) => void;
  onAdd: () => void;
}

export function DatasetList({ datasets, shown, onChoose, onAdd }: DatasetListProps) {
  return (
    <nav class="stack" aria-label={t("admin.datasets")}>
      <Button onClick={onAdd}>
        <Plus /> {t("admin.addDataset")}
      </Button>
      {datasets.length === 0 && <p class="hint">{t("admin.yourDatasetsWill")}</p>}
      <ul class="dataset-list">
        {datasets.map((dataset) => (
          <li key={dataset.id}>
            <button type="button" aria-current={dataset.id === shown} onClick={() => onChoose(dataset.id)}>
              <strong>{dataset.name}</strong>
              <StateBadge dataset={dataset} />
              <span class="hint">
                {dataset.state === "ready"
                  ? t("common.buildingCount", { count: dataset.buildings })
                  : t("admin.noBuildingsYet")}
                {dataset.generated && ` · ${t("admin.generated")}`}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
