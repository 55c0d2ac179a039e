import { ListChecks } from "lucide-preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { AccountMenu } from "../accounts/AccountMenu";
import type { Account } from "../accounts/session";
import type { Api } from "../api/types";
import { CityView, Curtain } from "../city/CityView";
import { HeldChanges } from "../datasets/HeldChanges";
import { apiUrl, messageOf } from "../api/client";
import { centreOf, type Dataset, type ReadyDataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import type { City } from "../city/City";
import { Credits, creditsOf } from "../city/Credits";
import { Legend } from "../city/Legend";
import { Navigation } from "../city/Navigation";
import { useCity } from "../city/useCity";
import { t } from "../i18n";
import { openingTime, toInstant, usableZone } from "../sun/clock";
import { sunPosition } from "../sun/position";
import { Button, changeQuery, ChoiceField, Notice, Panel, useQuery } from "../ui";
import { Masthead } from "../city/Masthead";
import { Swipe } from "../city/Swipe";
import { ChangeList } from "./ChangeList";
import { FlightPanel } from "./FlightPanel";
import type * as Marks from "./marks";
import { FINDINGS, type Change, type Flight, type Points } from "./model";

interface ReviewProps {
  account: Account;
  dataset: ReadyDataset;
  datasets: readonly Dataset[];
  onRevised: () => void;
}

function useMarks(city: City | undefined, points: Points | undefined, changes: readonly Change[], chosen?: string) {
  const [marks, setMarks] = useState<typeof Marks>();
  useEffect(() => void (city && import("./marks").then(setMarks)), [city]);
  useEffect(() => city && points && marks?.showPoints(city, points), [city, marks, points]);
  useEffect(() => city && marks?.showOutlines(city, changes, chosen), [city, marks, changes, chosen]);
}

/** The city with a later flight's changes over it. */
export function Review({ account, dataset, datasets, onRevised }: ReviewProps) {
  const [isOpen, setOpen] = useState(true);
  const { flight: picked, change: chosen, ...query } = useQuery();
  const kind = query.kind === "vegetation" || query.kind === "other" ? query.kind : "building";
  const revision = Number(query.compare) || undefined;
  const [heading, setHeading] = useState(0);

  // Another program may begin a flight or send its chunks at any time.
  const flights = useResource<Api["FlightSummary"][]>(apiUrl`datasets/${dataset.id}/flights`, () => true);
  const id = picked ?? flights.value?.[0]?.id;
  const url = id ? apiUrl`datasets/${dataset.id}/flights/${id}` : undefined;
  const { value: flight, error: flightError, reload } = useResource<Flight>(url, () => true);
  const points = useResource<Points>(
    flight?.compared && revision === undefined ? `${url}/points?after=${flight.compared}` : undefined,
  );
  const listed = JSON.stringify(flight?.changes.filter((change) => change.kind === kind) ?? []);
  const changes = useMemo(() => JSON.parse(listed) as Change[], [listed]);

  const container = useRef<HTMLDivElement>(null);
  const { city, settled, error } = useCity(
    container,
    { dataset: dataset.id, bounds: dataset.bounds, baseMap: dataset.baseMap, lod: dataset.lods.at(-1) },
    { onPick: () => undefined, onCamera: (camera) => setHeading(Math.round(camera[3])) },
  );
  useMarks(city, points.value, changes, chosen);
  useEffect(() => {
    const place = centreOf(dataset.bounds);
    city?.setSun(sunPosition(toInstant(openingTime(place.latitude), usableZone(dataset.timeZone)), place));
  }, [city, dataset.bounds, dataset.timeZone]);
  useEffect(() => void city?.compare(revision === undefined ? undefined : { revision }), [city, revision]);
  const latest = Math.max(dataset.revision, ...(flight?.changes.map((change) => change.revision ?? 0) ?? []));
  useEffect(() => {
    if (latest === dataset.revision) return;
    onRevised();
    void city?.refresh();
  }, [city, latest, dataset.revision, onRevised]);

  // As text, so that neither a new answer nor a decision moves the camera.
  const target = JSON.stringify(changes.find((change) => change.id === chosen) ?? null, [
    "longitude",
    "latitude",
    "elevation",
    "size",
    "height",
  ]);
  useEffect(() => {
    const change = JSON.parse(target) as Change | null;
    if (change) city?.camera.visit({ ...change, size: Math.max(change.size, change.height) });
  }, [city, target]);

  const earlier = Array.from({ length: dataset.revision - 1 }, (_, at) => dataset.revision - 1 - at);

  return (
    <main class="viewer">
      <CityView container={container} city={city} name={dataset.name} busy={!settled} />
      {city && revision !== undefined && <Swipe city={city} left={{}} right={{ revision }} />}
      <div class="top-left">
        <Masthead
          dataset={dataset}
          datasets={datasets}
          onSwitch={(other) => location.assign(`?dataset=${encodeURIComponent(other)}`)}
        />
        {points.value && (
          <div class="changes-legend card">
            <Legend colouring={{ title: t("common.laserPoints"), swatches: Object.values(FINDINGS) }} />
          </div>
        )}
      </div>
      <nav class="tools card" aria-label={t("common.tools")}>
        <Button kind="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <ListChecks />
          <span class="tool-name">{t("changes.changes")}</span>
        </Button>
        <AccountMenu account={account} />
      </nav>
      {isOpen && (
        <Panel title={t("changes.changes")} onClose={() => setOpen(false)}>
          {Boolean(flights.error ?? flightError) && (
            <Notice tone="danger">{messageOf(flights.error ?? flightError)}</Notice>
          )}
          {url && flight && flight.compared > 0 && (
            <ChangeList
              {...{ url, flight, kind, changes, chosen }}
              onKind={(next) => changeQuery({ kind: next, change: undefined })}
              onVisit={(change) => changeQuery({ change: change.id })}
              onDecided={reload}
            />
          )}
          <HeldChanges dataset={dataset} onChanged={onRevised} />
          {earlier.length > 0 && (
            <ChoiceField
              label={t("common.compare")}
              value={String(revision ?? "")}
              options={[
                ["", t("common.nothing")],
                ...earlier.map((number) => [String(number), t("common.revision", { number })] as const),
              ]}
              onChange={(value) => changeQuery({ compare: value || undefined })}
            />
          )}
          <FlightPanel
            dataset={dataset.id}
            flights={flights.value ?? []}
            flight={flight}
            onPick={(next) => {
              changeQuery({ flight: next, ...(next !== id && { change: undefined }) });
              flights.reload();
            }}
            onSent={reload}
          />
        </Panel>
      )}
      <div class="bottom">
        {city && <Navigation camera={city.camera} heading={heading} />}
        <Credits of={creditsOf(dataset)} />
      </div>
      <Curtain city={city} name={dataset.name} error={error} />
    </main>
  );
}
