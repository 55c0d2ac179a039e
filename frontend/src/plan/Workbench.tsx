import { Building2, History, Map as MapIcon, Ruler, SunMedium } from "lucide-preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { AccountMenu } from "../accounts/AccountMenu";
import type { Account } from "../accounts/session";
import { apiUrl, messageOf } from "../api/client";
import { centreOf, type Dataset, type ReadyDataset } from "../api/datasets";
import { handleKey, KEYS_HELP } from "../city/keys";
import { Navigation } from "../city/Navigation";
import { useCity } from "../city/useCity";
import { t } from "../i18n";
import { openingTime, toInstant, usableZone } from "../sun/clock";
import { sunPosition } from "../sun/position";
import { TimeBar } from "../sun/TimeBar";
import { Button, ErrorState, LoadingState, Notice, Panel, Progress } from "../ui";
import { Masthead } from "../viewer/Masthead";
import { Search } from "../viewer/Search";
import { AnalysePanel, type Draft } from "./AnalysePanel";
import type { Bench } from "./Bench";
import { DesignPanel } from "./DesignPanel";
import { HistoryPanel } from "./HistoryPanel";
import type { Link } from "./link";
import { MapsPanel } from "./MapsPanel";
import { MeasurePanel } from "./MeasurePanel";
import type { Overview, Project } from "./model";
import { Legend } from "./resultParts";
import { ResultPanel } from "./ResultPanel";
import { SketchBar } from "./SketchBar";
import { useMaps } from "./useMaps";
import { useOverlay, usePicture } from "./useOverlay";
import { usePointer } from "./usePointer";
import { useResult } from "./useResult";
import { useSketch } from "./useSketch";
import { useVariant } from "./useVariant";
import { valueAt } from "./values";

const TOOLS = { Design: Building2, Analyse: SunMedium, Results: History, Measure: Ruler, Maps: MapIcon };
type Tool = keyof typeof TOOLS;

interface WorkbenchProps {
  account: Account;
  dataset: ReadyDataset;
  datasets: readonly Dataset[];
  overview: Overview;
  reloadOverview: () => void;
  projects: readonly Project[];
  reloadProjects: () => void;
  link: Link;
  open: (change: Link) => void;
}

/** The city with the planner's tools over it. An open result stands in for the panel of the tool that made it. */
export function Workbench({ account, dataset, datasets, link, ...shared }: WorkbenchProps) {
  const { overview, projects, open } = shared;
  const [tool, setTool] = useState<Tool | undefined>(link.result ? undefined : "Design");
  const [draft, setDraft] = useState<Draft>({ values: {} });
  const [picker, setPicker] = useState<{ onPick?: (id: string) => void }>({});
  const [heading, setHeading] = useState(0);

  const { analysis, result, snapshot, error: resultError } = useResult(dataset.id, link.result);
  const project = projects.find(({ id }) => id === (link.project ?? analysis?.project)) ?? projects[0];
  const variant =
    project?.variants.find(({ id }) => id === (link.variant ?? analysis?.variant)) ?? project?.variants[0];
  const editor = useVariant(
    project && variant && apiUrl`datasets/${dataset.id}/projects/${project.id}/variants/${variant.id}`,
  );

  const container = useRef<HTMLDivElement>(null);
  const { city, settled, error } = useCity(
    container,
    // Answers lie on the finest model, so the picture must not be generalised.
    { dataset: dataset.id, bounds: dataset.bounds, lod: dataset.lods.at(-1) },
    {
      onPick: (id) => id !== undefined && !sketch.request && picker.onPick?.(id),
      onCamera: (camera) => setHeading(Math.round(camera[3])),
    },
  );
  const overlay = useOverlay(city, overview.lattice);
  const maps = useMaps(dataset.id, overview.files, overlay);
  const footprints = (editor.variant?.design.buildings ?? []).flatMap(({ name, footprint }) =>
    footprint ? [{ name, closed: false, lines: [[...footprint, ...footprint.slice(0, 1)]] }] : [],
  );
  const sketch = useSketch([...maps.outlines, ...footprints]);
  usePicture(
    city,
    overlay,
    link.result ? (analysis?.parameters.compare === "today" ? undefined : snapshot) : editor.variant,
    result,
    sketch,
  );
  const tip = usePointer(container, {
    onClick: (x, y) => {
      const spot = sketch.request && overlay?.spotAt(x, y, sketch.request.shape === "area");
      if (spot) sketch.click(spot);
    },
    describe: (x, y) => {
      const spot = result && overlay?.spotAt(x, y, false);
      return spot && valueAt(result, spot.point, spot.on === "ground");
    },
  });

  const place = useMemo(() => centreOf(dataset.bounds), [dataset.bounds]);
  const timeZone = usableZone(dataset.timeZone);
  const [time, setTime] = useState(() => openingTime(place.latitude));
  useEffect(() => city?.setSun(sunPosition(toInstant(time, timeZone), place)), [city, time, timeZone, place]);

  const bench: Bench = {
    ...shared,
    dataset: dataset.id,
    project,
    editor,
    sketch,
    overlay,
    picking: Boolean(picker.onPick),
    pickBuildings: (onPick) => setPicker({ onPick }),
  };
  const switchTo = (next: Tool | undefined) => {
    sketch.cancel();
    setPicker({});
    open({ result: undefined, project: project?.id, variant: variant?.id });
    setTool(next);
  };
  const credits = maps.shown.flatMap(({ settings }) => settings.credit ?? []);

  return (
    <main class={`viewer workbench ${sketch.request || picker.onPick ? "pointing" : ""}`}>
      <div
        class="city"
        ref={container}
        role="application"
        tabIndex={0}
        aria-label={`${t("{name} in 3D", { name: dataset.name })}. ${KEYS_HELP}`}
        aria-busy={!settled || !overlay}
        onKeyDown={(event) => city && handleKey(event, city)}
      />
      <div class="top-left">
        <Masthead
          dataset={dataset}
          datasets={datasets}
          onSwitch={(id) => open({ dataset: id, project: undefined, variant: undefined, result: undefined })}
        />
        <Search dataset={dataset} onChoose={(match) => city?.camera.visit(match)} />
        {maps.problem && <Notice tone="warning">{maps.problem}</Notice>}
        {result?.scale && <Legend scale={result.scale} />}
      </div>
      <nav class="tools card" aria-label={t("Tools")}>
        {Object.entries(TOOLS).map(([name, Icon]) => (
          <Button
            key={name}
            kind="quiet"
            aria-expanded={tool === name && !link.result}
            onClick={() => switchTo(tool === name && !link.result ? undefined : (name as Tool))}
          >
            <Icon />
            <span class="tool-name">{t(name)}</span>
          </Button>
        ))}
        <AccountMenu account={account} />
      </nav>

      {link.result && (
        <Panel key={link.result} title={t(analysis?.outcome?.title ?? "Analysis")} onClose={() => switchTo(tool)}>
          {Boolean(resultError) && <Notice tone="danger">{messageOf(resultError)}</Notice>}
          {analysis && (
            <ResultPanel
              {...{ bench, analysis, result, snapshot }}
              onBuilt={() => {
                open({ result: undefined });
                setTool("Design");
              }}
            />
          )}
          {!analysis && !resultError && <Progress label={t("Loading")} />}
        </Panel>
      )}
      {!link.result && tool && (
        <Panel
          key={tool}
          title={t((tool === "Analyse" && draft.kind?.title) || tool)}
          onClose={() => switchTo(undefined)}
        >
          {tool === "Design" && <DesignPanel bench={bench} />}
          {tool === "Analyse" && <AnalysePanel bench={bench} time={time} draft={draft} onDraft={setDraft} />}
          {tool === "Results" && <HistoryPanel bench={bench} />}
          {tool === "Measure" && <MeasurePanel bench={bench} />}
          {tool === "Maps" && <MapsPanel bench={bench} maps={maps} />}
        </Panel>
      )}

      <div class="bottom">
        {credits.length > 0 && <p class="credits card hint">{credits.join(" · ")}</p>}
        {city && <Navigation camera={city.camera} heading={heading} />}
        {sketch.request ? (
          <SketchBar sketch={sketch} crs={dataset.crs ?? ""} hasParcels={maps.outlines.some(({ closed }) => closed)} />
        ) : (
          <TimeBar time={time} timeZone={timeZone} place={place} onChange={setTime} />
        )}
      </div>
      {tip && (
        <output class="tip card" style={{ left: tip.x, top: tip.y }}>
          {tip.text}
        </output>
      )}
      {(!city || error !== undefined) && (
        <div class="curtain">
          {error === undefined ? (
            <LoadingState title={dataset.name} step={t("Loading the city")} />
          ) : (
            <ErrorState title={t("The city could not be shown")} error={error} onRetry={() => location.reload()} />
          )}
        </div>
      )}
    </main>
  );
}
