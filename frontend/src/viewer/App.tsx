import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { chooseDataset, isViewable, type Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { EmptyState, ErrorState, LoadingState } from "../ui";
import { CityPage } from "./CityPage";
import { parseLink } from "./link";

function AdminLink() {
  return (
    <a class="button" href="admin">
      {t("Manage data")}
    </a>
  );
}

function Unfinished({ dataset }: { dataset: Dataset }) {
  if (dataset.state === "processing") {
    const { stage, done, total } = dataset.progress ?? { stage: "", done: 0, total: 0 };
    const fraction = total > 0 ? done / total : undefined;
    return (
      <LoadingState
        title={t("Building {name}", { name: dataset.name })}
        step={t(stage) || t("Waiting to start")}
        fraction={fraction}
      />
    );
  }
  return (
    <EmptyState
      title={`${dataset.name} ${dataset.state === "failed" ? t("could not be built") : t("has nothing to show yet")}`}
      text={dataset.problem ? t(dataset.problem) : t("It has no buildings.")}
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
    return (
      <EmptyState
        title={t("This browser cannot show 3D")}
        text={t(
          "The city needs WebGL 2. Turn on hardware acceleration in the browser's settings, or use a current version of Firefox, Chrome, Edge or Safari.",
        )}
      />
    );
  }
  if (error) return <ErrorState title={t("The city could not be loaded")} error={error} onRetry={reload} />;
  if (!value) return <LoadingState title="Ridgeline" step={t("Looking for the city")} />;
  if (!dataset) {
    return view.dataset === undefined ? (
      <EmptyState
        title={t("No city has been published yet")}
        text={t("An administrator can add one from a laser survey.")}
      >
        <AdminLink />
      </EmptyState>
    ) : (
      <EmptyState title={t("This city is not here")} text={t("It is private, or it has been deleted.")}>
        <a class="button primary" href="./">
          {t("See what there is")}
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
