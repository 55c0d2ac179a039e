import { Gate } from "../accounts/Gate";
import type { Account } from "../accounts/session";
import { apiUrl } from "../api/client";
import { chooseDataset, type Dataset, isReady } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { currentQuery, EmptyState, ErrorState, LoadingState } from "../ui";
import { Review } from "./Review";

/** Asks for the administrator's account, since accepting a change alters the city. */
export function ChangesPage({ canDraw }: { canDraw: boolean }) {
  if (!canDraw) return <EmptyState title={t("common.browserCannotShow")} />;
  return <Gate roles={["admin"]}>{(account) => <Session account={account} />}</Gate>;
}

function Session({ account }: { account: Account }) {
  const { value, error, reload } = useResource<Dataset[]>(apiUrl`datasets`);
  const wanted = currentQuery().dataset;
  const ready = value?.filter(isReady) ?? [];
  const dataset = chooseDataset(ready, wanted);
  if (dataset) return <Review account={account} dataset={dataset} datasets={ready} onRevised={reload} />;
  if (error) return <ErrorState title={t("common.cityCouldNot")} error={error} onRetry={reload} />;
  if (!value) return <LoadingState title={t("changes.changes")} step={t("common.lookingCity")} />;
  return (
    <EmptyState title={t("changes.noCityCompare")}>
      <a class="button" href="admin">
        {t("common.manageData")}
      </a>
    </EmptyState>
  );
}
