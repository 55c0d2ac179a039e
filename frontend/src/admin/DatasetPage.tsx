import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { LoadingState } from "../ui";
import { BaseMap } from "./BaseMap";
import { StateBadge } from "./DatasetList";
import { Defects } from "./Defects";
import { Details } from "./Details";
import { Draft } from "./Draft";
import { Export } from "./Export";
import { HeldChanges } from "../datasets/HeldChanges";
import { History } from "./History";
import { type DatasetProps, isAtWork } from "./model";
import { OtherPrograms } from "./OtherPrograms";
import { Publishing } from "./Publishing";
import { Result } from "./Result";
import type { Uploads } from "./useUploads";
import { Whereabouts } from "./Whereabouts";

function Processing({ dataset }: { dataset: Dataset }) {
  const progress = dataset.progress ?? dataset.update?.progress;
  return (
    <section class="card admin-card">
      <LoadingState
        title={t("admin.makingBuildings")}
        step={progress ? progress.stage : t("admin.starting")}
        fraction={progress?.total ? progress.done / progress.total : undefined}
      />
      <p class="hint centred">{t("admin.youCanClose")}</p>
      {Boolean(dataset.waiting) && (
        <p class="centred">
          <a class="button" href={`./?dataset=${encodeURIComponent(dataset.id)}`} target="_blank" rel="noopener">
            {t("admin.lookNow")}
          </a>
        </p>
      )}
    </section>
  );
}

export function DatasetPage({
  uploads,
  onDeleted,
  ...props
}: DatasetProps & { uploads: Uploads; onDeleted: () => void }) {
  const { dataset } = props;
  return (
    <>
      <header class="admin-title">
        <h2>{dataset.name}</h2>
        <StateBadge dataset={dataset} />
      </header>
      <HeldChanges {...props} />
      {(dataset.state === "draft" || dataset.state === "failed") && <Draft {...props} uploads={uploads} />}
      {isAtWork(dataset) && <Processing dataset={dataset} />}
      {dataset.state === "ready" && <Result dataset={dataset} />}
      {dataset.state === "ready" && <Whereabouts key={`place-${dataset.revision}`} {...props} />}
      {dataset.state === "ready" && <Publishing {...props} />}
      {dataset.state === "ready" && <BaseMap {...props} />}
      {Boolean(dataset.defects) && <Defects key={`defects-${dataset.revision}`} dataset={dataset} />}
      {dataset.state === "ready" && <OtherPrograms dataset={dataset} />}
      {dataset.state === "ready" && <Export key={`export-${dataset.revision}`} dataset={dataset} />}
      {dataset.state === "ready" && !isAtWork(dataset) && <Draft key={dataset.revision} {...props} uploads={uploads} />}
      {dataset.state === "ready" && (
        <History key={`history-${dataset.revision}-${dataset.publishedRevision}`} {...props} />
      )}
      <Details {...props} onDeleted={onDeleted} />
    </>
  );
}
