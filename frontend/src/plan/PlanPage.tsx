import { Gate } from "../accounts/Gate";
import type { Account } from "../accounts/session";
import { apiUrl } from "../api/client";
import { chooseDataset, type Dataset, isReady } from "../api/datasets";
import { useGrowingList } from "../api/useGrowingList";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { changeQuery, EmptyState, ErrorState, LoadingState, useQuery } from "../ui";

import type { Overview, Project } from "./model";
import { Workbench } from "./Workbench";

/** Asks for a planner's account, since projects are private. */
export function PlanPage({ canDraw }: { canDraw: boolean }) {
  if (!canDraw) {
    return <EmptyState title={t("common.browserCannotShow")} text={t("plan.workbenchNeedsWebgl")} />;
  }
  return <Gate roles={["planner"]}>{(account) => <Session account={account} />}</Gate>;
}

function Session({ account }: { account: Account }) {
  const link = useQuery();
  const datasets = useResource<Dataset[]>(
    apiUrl`datasets`,
    (all) => !all.some(isReady) && all.some(({ state }) => state === "processing"),
  );
  const ready = datasets.value?.filter(isReady) ?? [];
  const dataset = chooseDataset(ready, link.dataset);
  const overview = useResource<Overview>(dataset && apiUrl`datasets/${dataset.id}/planning`);
  const projects = useGrowingList<Project>(dataset && apiUrl`datasets/${dataset.id}/projects`);

  if (dataset && overview.value && projects.value) {
    return (
      <Workbench
        key={dataset.id}
        {...{ dataset, link, account }}
        datasets={ready}
        open={(change) => changeQuery({ dataset: dataset.id, ...change })}
        overview={overview.value}
        reloadOverview={overview.reload}
        projects={projects}
      />
    );
  }
  const error = datasets.error ?? overview.error ?? projects.error;
  if (error) return <ErrorState title={t("plan.workbenchCouldNot")} error={error} onRetry={() => location.reload()} />;
  if (dataset || !datasets.value) return <LoadingState title={t("common.planning")} step={t("common.lookingCity")} />;
  return (
    <EmptyState title={t("plan.noCityPlan")} text={t("plan.stillBeingBuilt")}>
      <a class="button" href="admin">
        {t("common.manageData")}
      </a>
    </EmptyState>
  );
}
