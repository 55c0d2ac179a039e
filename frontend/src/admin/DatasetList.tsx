import { Plus } from "lucide-preact";
import { t } from "../i18n";
import { Badge, Button, count } from "../ui";
import type { ManagedDataset } from "./model";

export function StateBadge({ dataset }: { dataset: ManagedDataset }) {
  if (dataset.state === "processing") return <Badge tone="info">{t("Processing")}</Badge>;
  if (dataset.state === "failed") return <Badge tone="danger">{t("Failed")}</Badge>;
  if (dataset.state === "draft") return <Badge>{t("Draft")}</Badge>;
  return dataset.published ? <Badge tone="good">{t("Published")}</Badge> : <Badge tone="warning">{t("Private")}</Badge>;
}

interface DatasetListProps {
  datasets: ManagedDataset[];
  shown: string | undefined;
  onChoose: (id: string) => void;
  onAdd: () => void;
}

export function DatasetList({ datasets, shown, onChoose, onAdd }: DatasetListProps) {
  return (
    <nav class="stack" aria-label={t("Datasets")}>
      <Button onClick={onAdd}>
        <Plus /> {t("Add a dataset")}
      </Button>
      {datasets.length === 0 && <p class="hint">{t("Your datasets will be listed here.")}</p>}
      <ul class="dataset-list">
        {datasets.map((dataset) => (
          <li key={dataset.id}>
            <button type="button" aria-current={dataset.id === shown} onClick={() => onChoose(dataset.id)}>
              <strong>{dataset.name}</strong>
              <StateBadge dataset={dataset} />
              <span class="hint">
                {dataset.state === "ready" ? count(dataset.buildings, "building") : t("No buildings yet")}
                {dataset.generated && ` · ${t("generated")}`}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
