import { Building2, Eye, History, Map as MapIcon, Ruler, SunMedium } from "lucide-preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { AccountMenu } from "../accounts/AccountMenu";
import type { Account } from "../accounts/session";
import { apiUrl, messageOf } from "../api/client";
import { centreOf, type Dataset, type ReadyDataset } from "../api/datasets";
import type { GrowingList } from "../api/useGrowingList";
import { CityView, Curtain } from "../city/CityView";
import { Navigation } from "../city/Navigation";
import { useCity } from "../city/useCity";
import { useSurvey } from "../city/useSurvey";
import { language, t } from "../i18n";
import { openingTime, toInstant, usableZone } from "../sun/clock";
import { sunPosition } from "../sun/position";
import { TimeBar } from "../sun/TimeBar";
import { Button, changeQuery, Notice, Panel, Progress, useUnsaved } from "../ui";
import { Credits, creditsOf } from "../city/Credits";
import { Masthead } from "../city/Masthead";
import { Search } from "../city/Search";
import { AnalysePanel, type Draft } from "./AnalysePanel";
import { ViewPanel } from "./ViewPanel";
import type { Workspace, Link } from "./Workspace";
import { DesignPanel } from "./DesignPanel";
import { HistoryPanel } from "./HistoryPanel";

import { MapsPanel } from "./MapsPanel";
import { MeasurePanel } from "./MeasurePanel";
import type { Overview, Project } from "./model";
import { useDraft } from "./drafts";
import { Legend } from "./resultParts";
import { ResultPanel } from "./ResultPanel";
import { SketchBar } from "./SketchBar";
import { isAboutTrees } from "./TreeMeasures";
import { useFeedback } from "./useFeedback";
import { useMaps } from "./useMaps";
import { useOverlay, usePicture } from "./useOverlay";
import { usePointer } from "./usePointer";
import { useProject } from "./useProject";
import { useResult } from "./useResult";
import { useResultView } from "./useResultView";
import { useSketch } from "./useSketch";
import { useVariant } from "./useVariant";
import { valueAt } from "./values";

const TOOLS = { Design: Building2, Analyse: SunMedium, Results: History, View: Eye, Measure: Ruler, Maps: MapIcon };
type Tool = keyof typeof TOOLS;
const TOOL_NAMES: Record<string, string> = {
  Design: t("plan.toolDesign"),
  Analyse: t("plan.toolAnalyse"),
  Results: t("plan.toolResults"),
  View: t("plan.toolView"),
  Measure: t("plan.toolMeasure"),
  Maps: t("plan.toolMaps"),
};

const NO_DRAFT: Draft = { values: {} };

interface WorkbenchProps {
  account: Account;
  dataset: ReadyDataset;
  datasets: readonly Dataset[];
  overview: Overview;
  reloadOverview: () => void;
  projects: GrowingList<Project>;
  link: Link;
  open: (change: Link) => void;
}

/** The city with the planner's tools over it. An open result stands in for the panel of the tool that made it. */
export function Workbench({ account, dataset, datasets, link, ...shared }: WorkbenchProps) {
  const { overview, projects, open } = shared;
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => name.toLowerCase() === (link.tool ?? "design"));
  const [draft = NO_DRAFT, keepDraft] = useUnsaved<Draft>(`analysis.${dataset.id}.${language}`);
  const [picker, setPicker] = useState<{ onPick?: (id: string) => void }>({});
  const [heading, setHeading] = useState(0);

  const { analysis, result: answer, snapshot, error: resultError } = useResult(dataset.id, link.result, link.layer);
  const preview = useDraft(dataset.id, link.result, Boolean(answer) || analysis?.state === "failed", link.layer);
  const result = answer ?? preview;
  // A link opens what it names or nothing. Only one that names nothing opens the latest project.
  const projectId = link.project ?? (link.result ? analysis?.project : projects.value?.[0]?.id);
  const projectEditor = useProject(projectId && apiUrl`datasets/${dataset.id}/projects/${projectId}`);
  const { project } = projectEditor;
  const variantId = link.variant ?? analysis?.variant ?? project?.variants[0]?.id;
  const editor = useVariant(
    projectId && variantId && apiUrl`datasets/${dataset.id}/projects/${projectId}/variants/${variantId}`,
  );
  useLayoutEffect(() => {
    if (!link.result) changeQuery({ dataset: dataset.id, project: projectId, variant: variantId }, "replace");
  }, [dataset.id, link, projectId, variantId]);
  const { saving } = projectEditor;
  const variantName = editor.saving?.stored?.name;
  // The project lists its variants by name.
  useEffect(() => void (variantName && saving?.refresh()), [saving, variantName]);

  const container = useRef<HTMLDivElement>(null);
  const { city, settled, error } = useCity(
    container,
    // Answers lie on the finest model, so the picture must not be generalised.
    {
      dataset: dataset.id,
      bounds: dataset.bounds,
      baseMap: dataset.baseMap,
      lod: dataset.lods.at(-1),
      credits: creditsOf(dataset),
    },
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
  const sketch = useSketch(`${dataset.id}/${variantId ?? ""}`, [...maps.outlines, ...footprints]);
  const refused = editor.refused.find(({ footprint }) => footprint)?.footprint;
  const designing = tool === "Design" && !link.result;
  // Crowns would hide a result's colours and the ground that is drawn on, but they belong to a view and to work on trees.
  const gardening = sketch.request ? isAboutTrees(sketch.request) : Boolean(editor.variant?.design.trees?.length);
  useSurvey(city, dataset, (tool === "View" && !link.result) || (designing && gardening) ? {} : { trees: "off" });
  const feedback = useFeedback(dataset.id, overview, designing ? editor.variant?.design : undefined, sketch);
  const [today, setToday] = useState(false);
  const designed = tool === "View" && today ? undefined : (feedback.previewed ?? editor.variant);
  usePicture(
    city,
    overlay,
    link.result ? (analysis?.parameters.compare === "today" ? undefined : snapshot) : designed,
    result,
    sketch,
    link.result ? undefined : refused,
    feedback.answer?.pushed,
  );
  const tip = usePointer(container, {
    onClick: (x, y) => {
      const { request } = sketch;
      const spot =
        request && overlay?.spotAt(x, y, request.onGround ?? (request.shape === "area" || Boolean(request.onHover)));
      if (spot) sketch.click(spot);
    },
    onMove: (x, y) => {
      const spot = sketch.request?.onHover && overlay?.spotAt(x, y, true);
      if (spot) sketch.request?.onHover?.(spot.point);
    },
    describe: (x, y) => {
      const spot = result && overlay?.spotAt(x, y, false);
      return spot && valueAt(result, spot.point, spot.on === "ground");
    },
  });

  const place = useMemo(() => centreOf(dataset.bounds), [dataset.bounds]);
  const timeZone = usableZone(dataset.timeZone);
  const [time, setTime] = useState(() => openingTime(place.latitude));
  useResultView(analysis, result, overlay, setTime);
  useEffect(() => city?.setSun(sunPosition(toInstant(time, timeZone), place)), [city, time, timeZone, place]);

  const workspace: Workspace = {
    ...shared,
    dataset: dataset.id,
    project,
    projectEditor,
    reloadProjects: async () => {
      projects.reload();
      await projectEditor.saving?.refresh();
    },
    editor,
    sketch,
    feedback,
    overlay,
    picking: Boolean(picker.onPick),
    pickBuildings: (onPick) => setPicker({ onPick }),
  };
  const switchTo = (next: Tool | undefined) =>
    open({
      result: undefined,
      layer: undefined,
      project: projectId,
      variant: variantId,
      tool: next?.toLowerCase() ?? "none",
    });
  // Before the next panel's effects, which may begin a sketch of their own.
  useLayoutEffect(() => {
    sketch.leave();
    setPicker({});
    // eslint-disable-next-line react-hooks/exhaustive-deps -- what was being drawn belongs to what was open
  }, [tool, link.result, projectId, variantId]);
  const credits = [...creditsOf(dataset), ...maps.shown.flatMap(({ settings }) => settings.credit ?? [])];

  return (
    <main class={`viewer workbench ${sketch.request || picker.onPick ? "pointing" : ""}`}>
      <CityView container={container} city={city} name={dataset.name} busy={!settled || !overlay} />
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
      <nav class="tools card" aria-label={t("common.tools")}>
        {Object.entries(TOOLS).map(([name, Icon]) => (
          <Button
            key={name}
            kind="quiet"
            aria-expanded={tool === name && !link.result}
            onClick={() => switchTo(tool === name && !link.result ? undefined : (name as Tool))}
          >
            <Icon />
            <span class="tool-name">{TOOL_NAMES[name]}</span>
          </Button>
        ))}
        <AccountMenu account={account} />
      </nav>

      {link.result && (
        <Panel key={link.result} title={analysis?.outcome?.title ?? t("plan.analysis")} onClose={() => switchTo(tool)}>
          {Boolean(resultError) && <Notice tone="danger">{messageOf(resultError)}</Notice>}
          {analysis && <ResultPanel {...{ workspace, analysis, result: answer, preview, snapshot }} />}
          {!analysis && !resultError && <Progress label={t("plan.loading")} />}
        </Panel>
      )}
      {!link.result && tool && (
        <Panel
          key={tool}
          title={(tool === "Analyse" ? draft.kind?.title : undefined) ?? TOOL_NAMES[tool] ?? ""}
          onClose={() => switchTo(undefined)}
        >
          {tool === "Design" && <DesignPanel workspace={workspace} />}
          {tool === "Analyse" && (
            <AnalysePanel
              workspace={workspace}
              time={time}
              draft={draft}
              onDraft={(change) => keepDraft((last = NO_DRAFT) => change(last))}
            />
          )}
          {tool === "Results" && <HistoryPanel workspace={workspace} />}
          {tool === "View" && <ViewPanel workspace={workspace} city={city} today={today} onToday={setToday} />}
          {tool === "Measure" && <MeasurePanel workspace={workspace} />}
          {tool === "Maps" && <MapsPanel workspace={workspace} maps={maps} />}
        </Panel>
      )}

      <div class="bottom">
        <Credits of={credits} />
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
      <Curtain city={city} name={dataset.name} error={error} />
    </main>
  );
}
