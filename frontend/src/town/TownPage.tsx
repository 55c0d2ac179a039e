import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { centreOf, type DatasetBounds } from "../api/datasets";
import { useResource } from "../api/useResource";
import { CityView, Curtain } from "../city/CityView";
import { Credits } from "../city/Credits";
import { formatLink, parseLink } from "../city/link";
import { Navigation } from "../city/Navigation";
import { hasWebGl, useCity } from "../city/useCity";
import { t } from "../i18n";
import { openingTime, toInstant, usableZone } from "../sun/clock";
import { sunPosition } from "../sun/position";
import { TimeBar } from "../sun/TimeBar";
import { EmptyState, ErrorState, LoadingState, Progress, useAddress } from "../ui";

/** What `ridgeline tiles` writes beside this page. */
interface Town {
  name: string;
  buildings: number;
  credits: string[];
  bounds: DatasetBounds;
  timeZone: string;
}

function TownView({ town: { name, buildings, credits, bounds, timeZone } }: { town: Town }) {
  const [view, setView] = useState(() => parseLink(location.search));
  const container = useRef<HTMLDivElement>(null);
  const { city, settled, shown, error } = useCity(
    container,
    { dataset: "town", bounds, baseMap: null, viewpoint: view.camera },
    {
      onPick: () => undefined,
      onCamera: (camera) =>
        setView((last) => (formatLink({ ...last, camera }) === formatLink(last) ? last : { ...last, camera })),
    },
  );
  // The page's base is the folder of the tiles, so its own address is given whole.
  useAddress(location.pathname + formatLink(view), "", () => undefined);

  const place = useMemo(() => centreOf(bounds), [bounds]);
  const zone = usableZone(timeZone);
  const time = view.time ?? openingTime(place.latitude);
  const instant = toInstant(time, zone);
  useEffect(() => city?.setSun(sunPosition(instant, place)), [city, instant, place]);
  useEffect(() => void city?.survey.show("trees"), [city]);
  useEffect(() => city?.names.show(true), [city]);
  useEffect(() => void (document.title = t("common.d", { name })), [name]);

  return (
    <main class="viewer">
      <CityView container={container} city={city} name={name} busy={!settled} />
      <div class="top-left">
        <header class="masthead card">
          <img src="favicon.svg" alt="" width="34" height="34" />
          <div>
            <div class="masthead-name">
              <h1>{name}</h1>
            </div>
            <p class="row hint">{t("common.buildingCount", { count: buildings })}</p>
          </div>
        </header>
      </div>
      <div class="bottom">
        {city && <Navigation camera={city.camera} heading={view.camera?.[3] ?? 0} />}
        <TimeBar
          time={time}
          timeZone={zone}
          place={place}
          onChange={(next) => setView((last) => ({ ...last, time: next }))}
        />
        <Credits of={credits} />
      </div>
      {city && !shown && (
        <div class="loading card">
          <Progress label={t("common.loadingCity")} />
        </div>
      )}
      <Curtain city={city} name={name} error={error} />
    </main>
  );
}

/** A city from static files, which need no Ridgeline server. */
export function TownPage() {
  const { value, error, reload } = useResource<Town>("town.json");
  const [canDraw] = useState(hasWebGl);
  if (!canDraw) return <EmptyState title={t("common.browserCannotShow")} text={t("viewer.cityNeedsWebgl")} />;
  if (error) return <ErrorState title={t("common.cityCouldNot")} error={error} onRetry={reload} />;
  return value ? <TownView town={value} /> : <LoadingState title="Ridgeline" step={t("common.lookingCity")} />;
}
