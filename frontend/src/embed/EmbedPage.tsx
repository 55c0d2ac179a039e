import { useState } from "preact/hooks";
import { Gate } from "../accounts/Gate";
import { useSession } from "../accounts/session";
import { apiUrl } from "../api/client";
import type { Consultation } from "../api/consultations";
import { chooseDataset, isReady, type Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { SiteLinks } from "../site/Site";
import { EmptyState, ErrorState, LoadingState } from "../ui";
import { isFramed } from "./host";
import { parseEmbedLink, type Link } from "./link";
import type { Place, Tour } from "./model";
import { Showcase } from "./Showcase";

/** Any site may frame this page and read its messages, so a frame shows no draft, whoever is signed in. */
function showable<T extends { published: boolean }>(all: readonly T[]): readonly T[] {
  return isFramed ? all.filter(({ published }) => published) : all;
}

function choose(newestFirst: readonly Dataset[], wanted: string | undefined): Dataset | undefined {
  return chooseDataset(showable(newestFirst), wanted);
}

export function EmbedPage({ canDraw }: { canDraw: boolean }) {
  const [link] = useState(() => parseEmbedLink(location.search));
  const { account } = useSession();
  if (link.edit && !isFramed) return <Gate roles={["planner"]}>{() => <Loader {...{ link, canDraw }} canEdit />}</Gate>;
  return <Loader {...{ link, canDraw }} canEdit={!isFramed && Boolean(account?.roles.includes("planner"))} />;
}

/** Finds the city with its tours and places, or says why there is none. */
function Loader({ link, canDraw, canEdit }: { link: Link; canDraw: boolean; canEdit: boolean }) {
  const datasets = useResource<Dataset[]>(apiUrl`datasets`, (all) => choose(all, link.dataset)?.state === "processing");
  const dataset = datasets.value && choose(datasets.value, link.dataset);
  const tours = useResource<Tour[]>(dataset && apiUrl`datasets/${dataset.id}/tours`);
  const places = useResource<Place[]>(dataset && apiUrl`datasets/${dataset.id}/places`);
  const consultations = useResource<Consultation[]>(apiUrl`consultations`);
  const canCompare = !link.consultation || consultations.value !== undefined || consultations.error !== undefined;

  if (dataset && isReady(dataset) && tours.value && places.value && canCompare) {
    return (
      <Showcase
        {...{ dataset, link, canDraw, canEdit }}
        tours={showable(tours.value)}
        places={showable(places.value)}
        consultations={consultations.value ?? []}
        onChanged={() => {
          tours.reload();
          places.reload();
        }}
      />
    );
  }
  const error = datasets.error ?? tours.error ?? places.error;
  const coming = !datasets.value || dataset?.state === "processing" || dataset?.state === "ready";
  return (
    <main class="waiting">
      {error ? (
        <ErrorState title={t("common.cityCouldNot")} error={error} onRetry={() => location.reload()} />
      ) : coming ? (
        <LoadingState title={dataset?.name ?? t("common.cityD")} step={t("common.loadingCity")} />
      ) : (
        <EmptyState title={t("common.cityNotHere")} text={t("common.privateBeenDeleted")} />
      )}
      <SiteLinks />
    </main>
  );
}
