import { Compass, Info, Layers, MessageCircle } from "lucide-preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { centreOf, type Dataset, type ReadyDataset } from "../api/datasets";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { CityView, Curtain } from "../city/CityView";
import { colouringNamed } from "../city/colouring";
import { Credits, creditsOf } from "../city/Credits";
import type { Cut } from "../city/cut";
import { withStepped } from "../city/detail";
import { Legend } from "../city/Legend";
import { Navigation } from "../city/Navigation";
import { useCity } from "../city/useCity";
import { t } from "../i18n";
import { SiteLinks } from "../site/Site";
import { openingTime, toInstant, usableZone } from "../sun/clock";
import { sunPosition } from "../sun/position";
import { TimeBar } from "../sun/TimeBar";
import { Button, IconButton, Notice, Progress } from "../ui";
import { AboutPanel } from "./AboutPanel";
import { BuildingPanel } from "./BuildingPanel";
import { DisplayPanel } from "./DisplayPanel";
import { GroupPanel } from "./GroupPanel";
import { formatLink, type View } from "../city/link";
import { Masthead } from "../city/Masthead";
import { Poster } from "../city/Poster";
import { Search } from "../city/Search";
import { Swipe } from "../city/Swipe";
import { ScaleBadge } from "./ScaleBadge";
import { ScaleStory } from "./ScaleStory";
import { useGroup } from "./useGroup";
import { useLinkedBuilding } from "./useLinkedBuilding";
import { useRefresh } from "./useRefresh";
import { useSurvey } from "../city/useSurvey";
import { useView } from "./useView";

type Tool = "display" | "about";

interface CityPageProps {
  dataset: ReadyDataset;
  /** All that can be switched to. */
  datasets: readonly Dataset[];
  initialView: View;
  onSwitch: (id: string) => void;
  onRetry: () => void;
}

/** The city, filling the window, and all that floats over it. */
export function CityPage({ dataset, datasets, initialView, onSwitch, onRetry }: CityPageProps) {
  const [view, change] = useView({ ...initialView, dataset: dataset.id });
  const [tool, setTool] = useState<Tool>();
  const [cut, setCut] = useState<Cut>();
  const select = (building: string | undefined, group?: number) => {
    change({ building, group });
    if (building !== undefined) setTool(undefined);
  };
  const toggle = (pressed: Tool) => setTool(tool === pressed ? undefined : pressed);

  // Only the model shows a colouring as its legend has it.
  const look = view.look ?? (colouringNamed(view.colour ?? "natural") ? "model" : "illustrated");
  const container = useRef<HTMLDivElement>(null);
  const { city, settled, shown, scales, hasGaps, error } = useCity(
    container,
    {
      dataset: dataset.id,
      bounds: dataset.bounds,
      baseMap: dataset.baseMap,
      unmapped: view.map === "off",
      look,
      lod: view.lod,
      scale: view.scale,
      viewpoint: view.camera,
      plain: view.textures === "off",
      unfinished: dataset.state !== "ready",
    },
    { onPick: select, onCamera: (camera) => change({ camera }) },
  );

  useLinkedBuilding(city, dataset.id, initialView);

  const place = useMemo(() => centreOf(dataset.bounds), [dataset.bounds]);
  const timeZone = usableZone(dataset.timeZone);
  const time = view.time ?? openingTime(place.latitude);
  const instant = toInstant(time, timeZone);
  const colouring = colouringNamed(view.colour ?? "natural");
  useEffect(() => city?.setSun(sunPosition(instant, place)), [city, instant, place]);
  useEffect(() => city?.setLook(look), [city, look]);
  const group = useGroup(dataset.id, view, scales);
  // An opened building shows its own colours.
  const marked = cut ? undefined : view.building;
  const figure = cut ? undefined : group?.buildings[0];
  useEffect(() => city?.paint(colouring, marked, figure), [city, colouring, marked, figure]);
  useEffect(() => city?.cut(cut), [city, cut]);
  const textured = dataset.textured && !city?.isMesh;
  useEffect(() => void (textured && city?.showTextures(view.textures !== "off")), [city, textured, view.textures]);
  useEffect(() => city?.names.show(view.names !== "off"), [city, view.names]);
  useEffect(() => city?.baseMap.show(view.map !== "off"), [city, view.map]);
  const scatter = useSurvey(city, dataset, view);
  const consultations = useResource<Api["ConsultationView"][]>(
    dataset.state === "ready" ? apiUrl`consultations` : undefined,
  );
  const tours = useResource<unknown[]>(apiUrl`datasets/${dataset.id}/tours`);
  useRefresh(city, settled, dataset);
  useEffect(() => void city?.setDetail({ lod: view.lod, scale: view.scale }), [city, view.lod, view.scale]);
  useEffect(() => void city?.compare(view.compare), [city, view.compare]);
  useEffect(() => void (document.title = `${t("common.d", { name: dataset.name })} · Ridgeline`), [dataset.name]);

  const story = view.building !== undefined && !city?.isMesh && (
    <ScaleStory group={group} fixed={view.scale} onChange={(scale) => change({ scale, lod: undefined })} />
  );

  return (
    <main class="viewer">
      <CityView container={container} city={city} name={dataset.name} busy={!settled} />
      {dataset.state === "ready" && <Poster dataset={dataset.id} over={Boolean(scales ?? shown)} />}
      {city && view.compare && <Swipe city={city} left={view} right={view.compare} />}
      <div class="top-left">
        <Masthead dataset={dataset} datasets={datasets} onSwitch={onSwitch} />
        <Search
          dataset={dataset}
          onChoose={(match) => {
            select(match.id || undefined);
            city?.camera.visit(match);
          }}
        />
        {scales && <ScaleBadge scales={scales} coloured={!colouring && !textured} onClick={() => toggle("display")} />}
        {Boolean(dataset.waiting) && (
          <Notice>
            {t("viewer.stillGetRoof", {
              waiting: t("common.buildingCount", { count: dataset.waiting }),
            })}
          </Notice>
        )}
        {hasGaps && (
          <Notice tone="warning">
            <div class="row">
              {t("common.partsCityCould")} <Button onClick={onRetry}>{t("common.tryAgain")}</Button>
            </div>
          </Notice>
        )}
      </div>
      <div class="tools card">
        {consultations.value?.some((each) => each.published && each.dataset === dataset.id) && (
          <a class="button quiet" href="participate">
            <MessageCircle />
            <span class="tool-name">{t("common.yourSay")}</span>
          </a>
        )}
        {Boolean(tours.value?.length) && (
          <a class="button quiet" href={`embed${formatLink({ dataset: dataset.id, lang: view.lang })}`}>
            <Compass />
            <span class="tool-name">{t("common.tours")}</span>
          </a>
        )}
        <Button kind="quiet" aria-expanded={tool === "display"} onClick={() => toggle("display")}>
          <Layers />
          <span class="tool-name">{t("viewer.display")}</span>
        </Button>
        <IconButton label={t("viewer.aboutModel")} aria-expanded={tool === "about"} onClick={() => toggle("about")}>
          <Info />
        </IconButton>
      </div>
      {tool === "display" && (
        <DisplayPanel
          lods={withStepped(dataset.lods)}
          dataset={dataset.id}
          revision={dataset.revision}
          scatter={scatter}
          textured={textured}
          mapped={dataset.baseMap !== null}
          isMesh={city?.isMesh ?? false}
          view={view}
          onChange={change}
          onClose={() => setTool(undefined)}
        />
      )}
      {tool === "about" && <AboutPanel dataset={dataset} onClose={() => setTool(undefined)} />}
      {!tool && view.building !== undefined && view.group !== undefined && (
        <GroupPanel
          dataset={dataset.id}
          building={view.building}
          scale={view.scale ?? view.group}
          onChoose={(member) => select(member)}
          onClose={() => select(undefined)}
        >
          {story}
        </GroupPanel>
      )}
      {!tool && view.building !== undefined && view.group === undefined && (
        <BuildingPanel
          city={city}
          dataset={dataset.id}
          building={view.building}
          onCut={setCut}
          onClose={() => select(undefined)}
        >
          {story}
        </BuildingPanel>
      )}
      <div class="bottom">
        {colouring && tool !== "display" && (
          <div class="floating-legend card">
            <Legend colouring={colouring} />
          </div>
        )}
        {city && <Navigation camera={city.camera} heading={view.camera?.[3] ?? 0} />}
        <TimeBar time={time} timeZone={timeZone} place={place} onChange={(next) => change({ time: next })} />
        <SiteLinks />
        <Credits of={creditsOf(dataset, view.map !== "off")} illustrated={look === "illustrated"} />
      </div>
      {!shown && (
        <div class="loading card">
          <Progress label={t("common.loadingCity")} />
        </div>
      )}
      {error !== undefined && <Curtain city={city} name={dataset.name} error={error} onRetry={onRetry} />}
    </main>
  );
}
