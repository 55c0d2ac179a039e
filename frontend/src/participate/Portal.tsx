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
import { AT_TABLE } from "./table/atTable";
import { TouchTable } from "./table/TouchTable";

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
  if (shown) return AT_TABLE ? <TouchTable consultation={shown} /> : <ProjectPage consultation={shown} />;

  const { error, reload } = id ? one : all;
  return (
    <Frame>
      <main class="portal-sheet">
        {listed?.length ? <h1>{t("common.yourSay")}</h1> : <h1 class="visually-hidden">{t("common.yourSay")}</h1>}
        {error instanceof ApiError && error.status === 404 ? (
          <EmptyState title={t("participate.consultationNotAvailable")} text={t("participate.beenTakenDown")}>
            <a class="button primary" href="participate">
              {t("participate.allConsultations")}
            </a>
          </EmptyState>
        ) : error ? (
          <ErrorState title={t("participate.pageCouldNot")} error={error} onRetry={reload} />
        ) : !listed ? (
          <LoadingState title={t("common.yourSay")} step={t("participate.loadingPlans")} />
        ) : listed.length === 0 && offset === 0 ? (
          <Nothing onBuilt={reload} />
        ) : (
          <>
            <p class="lead">{t("participate.seeWhatPlanned")}</p>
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
    <LoadingState title={t("common.yourSay")} step={t("participate.demoTownBeing")} />
  ) : (
    <EmptyState title={t("participate.noConsultationOpen")} text={t("participate.whenCityPuts")} />
  );
}
