import { useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Dataset } from "../api/datasets";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { changeQuery, EmptyState, ErrorState, LoadingState, Notice, useQuery } from "../ui";
import { DatasetList } from "./DatasetList";
import { DatasetPage } from "./DatasetPage";
import { isAtWork } from "./model";
import { NewDataset } from "./NewDataset";
import { useUploads } from "./useUploads";

/** No dataset has this id. */
const NEW = "";

const choose = (dataset: string) => changeQuery({ dataset });

export function Workspace({ account }: { account: Api["AccountRights"] }) {
  const list = useResource<Dataset[]>(apiUrl`datasets`, (all) => all.some(isAtWork));
  const chosen = useQuery().dataset;
  // Stands in for a new dataset until the list has it.
  const [created, setCreated] = useState<{ dataset: Dataset; after: Dataset[] }>();
  const uploads = useUploads(account.maxUploadBytes);

  const listed = list.value;
  if (!listed) {
    return (
      <main class="admin-centre">
        {list.error ? (
          <ErrorState title={t("admin.datasetsCouldNot")} error={list.error} onRetry={list.reload} />
        ) : (
          <LoadingState title={t("common.administration")} step={t("admin.loadingDatasets")} />
        )}
      </main>
    );
  }
  const datasets = created?.after === listed ? [created.dataset, ...listed] : listed;
  const shown = chosen === undefined ? datasets[0] : datasets.find(({ id }) => id === chosen);
  return (
    <div class="admin-columns">
      <DatasetList datasets={datasets} shown={shown?.id} onChoose={choose} onAdd={() => choose(NEW)} />
      <main class="stack admin-main">
        {list.error !== undefined && <Notice tone="warning">{messageOf(list.error)}</Notice>}
        {shown ? (
          <DatasetPage
            key={shown.id}
            dataset={shown}
            uploads={uploads}
            onChanged={list.reload}
            onDeleted={() => {
              uploads.of(shown.id).forEach(uploads.dismiss);
              changeQuery({ dataset: undefined }, "replace");
              list.reload();
            }}
          />
        ) : chosen ? (
          <EmptyState title={t("admin.noSuchDataset")} text={t("admin.mayBeenDeleted")} />
        ) : (
          <NewDataset
            isFirst={datasets.length === 0}
            maxBytes={account.maxUploadBytes}
            onCreated={(dataset, files) => {
              uploads.add(dataset.id, files);
              setCreated({ dataset, after: listed });
              choose(dataset.id);
              list.reload();
            }}
          />
        )}
      </main>
    </div>
  );
}
