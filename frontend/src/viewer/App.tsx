import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { chooseDataset, isViewable, type Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { EmptyState, ErrorState, LoadingState } from "../ui";
import { CityPage } from "./CityPage";
import { parseLink } from "../city/link";

function AdminLink() {
  return (
    <a class="button" href="admin">
      {t("common.manageData")}
    </a>
  );
}

function Unfinished({ dataset }: { dataset: Dataset }) {
  if (dataset.state === "processing") {
    const { stage, done, total } = dataset.progress ?? { stage: "", done: 0, total: 0 };
    const fraction = total > 0 ? done / total : undefined;
    return (
      <LoadingState
        title={t("viewer.building", { name: dataset.name })}
        step={stage || t("viewer.waitingStart")}
        fraction={fraction}
      />
    );
  }
  return (
    <EmptyState
      title={`${dataset.name} ${dataset.state === "failed" ? t("viewer.couldNotBuilt") : t("viewer.nothingShowYet")}`}
      text={dataset.problem ? dataset.problem : t("viewer.noBuildings")}
    >
      <AdminLink />
    </EmptyState>
  );
}

/** Finds the dataset to show, or says why there is none. */
export function App({ canDraw }: { canDraw: boolean }) {
  const [view, setView] = useState(() => parseLink(location.search));
  const [attempt, setAttempt] = useState(0);
  const { value, error, reload } = useResource<Dataset[]>(
    apiUrl`datasets`,
    (datasets) => chooseDataset(datasets, view.dataset)?.state === "processing",
  );
  const dataset = value && chooseDataset(value, view.dataset);

  if (!canDraw) {
    return <EmptyState title={t("common.browserCannotShow")} text={t("viewer.cityNeedsWebgl")} />;
  }
  if (error) return <ErrorState title={t("common.cityCouldNot")} error={error} onRetry={reload} />;
  if (!value) return <LoadingState title="Ridgeline" step={t("common.lookingCity")} />;
  if (!dataset) {
    return view.dataset === undefined ? (
      <EmptyState title={t("viewer.noCityBeen")} text={t("viewer.administratorCanAdd")}>
        <AdminLink />
      </EmptyState>
    ) : (
      <EmptyState title={t("common.cityNotHere")} text={t("common.privateBeenDeleted")}>
        <a class="button primary" href="./">
          {t("viewer.seeWhat")}
        </a>
      </EmptyState>
    );
  }
  if (!isViewable(dataset)) return <Unfinished dataset={dataset} />;
  return (
    <CityPage
      key={`${dataset.id} ${attempt}`}
      dataset={dataset}
      datasets={value.filter(isViewable)}
      initialView={view}
      onSwitch={(id) => setView({ dataset: id })}
      onRetry={() => {
        setView({ ...parseLink(location.search), dataset: dataset.id });
        setAttempt(attempt + 1);
        reload();
      }}
    />
  );
}
