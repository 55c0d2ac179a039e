import { useEffect, useState } from "preact/hooks";
import { ApiError, apiUrl } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { changeQuery, currentQuery, EmptyState, ErrorState, LoadingState } from "../ui";
import { Cards, useConsultations } from "./Cards";
import { Frame } from "./Frame";
import type { Consultation } from "./model";
import { useOffset } from "./Pager";
import { ProjectPage } from "./ProjectPage";

/** The consultation that the address names, or the only one, or else a list. */
export function Portal() {
  const [id] = useState(currentQuery().c);
  const one = useResource<Consultation>(id ? apiUrl`consultations/${id}` : undefined);
  const all = useConsultations(false, !id);
  const offset = useOffset();
  const listed = all.value;
  const shown = one.value ?? (listed?.length === 1 && offset === 0 ? listed[0] : undefined);
  // A link that is copied from here must still lead here once there are others.
  useEffect(() => shown && changeQuery({ c: shown.id }, "replace"), [shown]);
  if (shown) return <ProjectPage consultation={shown} />;

  const { error, reload } = id ? one : all;
  return (
    <Frame>
      <main class="portal-sheet">
        {listed?.length ? <h1>{t("Have your say")}</h1> : <h1 class="visually-hidden">{t("Have your say")}</h1>}
        {error instanceof ApiError && error.status === 404 ? (
          <EmptyState
            title={t("This consultation is not available")}
            text={t("It has been taken down, or the link is incomplete.")}
          >
            <a class="button primary" href="participate">
              {t("All consultations")}
            </a>
          </EmptyState>
        ) : error ? (
          <ErrorState title={t("The page could not be loaded")} error={error} onRetry={reload} />
        ) : !listed ? (
          <LoadingState title={t("Have your say")} step={t("Loading the plans")} />
        ) : listed.length === 0 && offset === 0 ? (
          <Nothing onBuilt={reload} />
        ) : (
          <>
            <p class="lead">
              {t("See what is planned in 3D, find out what it means for your home, and tell us what you think.")}
            </p>
            <Cards consultations={listed} link={(each) => `participate?c=${each}`} />
          </>
        )}
      </main>
    </Frame>
  );
}

/** The demo town's consultation comes once the town has been built. */
function Nothing({ onBuilt }: { onBuilt: () => void }) {
  const isBuilding = (list: Dataset[]) => list.some(({ generated, state }) => generated && state === "processing");
  const { value } = useResource<Dataset[]>(apiUrl`datasets`, isBuilding);
  const building = value && isBuilding(value);
  useEffect(() => {
    if (building === false) onBuilt();
  }, [building, onBuilt]);
  return building ? (
    <LoadingState title={t("Have your say")} step={t("The demo town is being built")} />
  ) : (
    <EmptyState
      title={t("No consultation is open")}
      text={t("When the city puts a plan up for discussion, you will find it here.")}
    />
  );
}
