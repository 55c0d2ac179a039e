import { LoadingState } from "../ui";
import { StateBadge } from "./DatasetList";
import { Details } from "./Details";
import { Draft } from "./Draft";
import type { DatasetProps, ManagedDataset } from "./model";
import { Publishing } from "./Publishing";
import { Result } from "./Result";
import type { Uploads } from "./useUploads";

function Processing({ dataset: { progress } }: { dataset: ManagedDataset }) {
  return (
    <section class="card admin-card">
      <LoadingState
        title="Making the buildings"
        step={progress?.stage ?? "Starting"}
        fraction={progress?.total ? progress.done / progress.total : undefined}
      />
      <p class="hint centred">You can close this page: the work goes on, also after a restart of the server.</p>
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
      {(dataset.state === "draft" || dataset.state === "failed") && <Draft {...props} uploads={uploads} />}
      {dataset.state === "processing" && <Processing dataset={dataset} />}
      {dataset.state === "ready" && <Result dataset={dataset} />}
      {dataset.state === "ready" && <Publishing {...props} />}
      <Details {...props} onDeleted={onDeleted} />
    </>
  );
}
