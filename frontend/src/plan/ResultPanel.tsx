import { Download, Link } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, download, request } from "../api/client";
import { same } from "../api/merge";
import { t } from "../i18n";
import {
  Badge,
  Button,
  ChoiceField,
  ConfirmButton,
  Facts,
  NameForm,
  Notice,
  Progress,
  UnsavedNotice,
  useAction,
} from "../ui";
import { CADASTRE, CadastrePublishing } from "./CadastrePublishing";
import { NoiseTrial } from "./NoiseTrial";
import { ViewPairs } from "./ViewPairs";
import type { Workspace } from "./Workspace";
import { dropDraft } from "./drafts";
import { points } from "./geometry";
import type { Analysis, ProtectedView, Result, Snapshot, Variant } from "./model";
import { Diagram, ResultTable } from "./resultParts";
import { withBuilding } from "./useVariant";

interface ResultPanelProps {
  workspace: Workspace;
  analysis: Analysis;
  result?: Result;
  /** A coarse answer, while the full one is under way. */
  preview?: Result;
  snapshot?: Snapshot;
}

const FORMATS: Record<string, string> = {
  geotiff: "GeoTIFF",
  geopackage: "GeoPackage",
  geojson: "GeoJSON",
  cityjson: "CityJSON",
};

/** An analysis while it runs, and then its answer. */
export function ResultPanel({ workspace, analysis, result, preview, snapshot }: ResultPanelProps) {
  const { dataset, project } = workspace;
  const action = useAction();
  const [notice, setNotice] = useState<string>();
  const url = apiUrl`datasets/${dataset}/analyses/${analysis.id}`;
  const remove = () =>
    action.run(async () => {
      await request(url, { method: "DELETE" });
      dropDraft(dataset, analysis.id);
      workspace.open({ project: project?.id, result: undefined });
    });
  const problem = action.error ?? (analysis.problem && analysis.problem);
  if (!result || !analysis.outcome) {
    const { stage = t("plan.loadingResult"), done = 0, total = 0 } = analysis.progress ?? {};
    return (
      <>
        {problem && <Notice tone="danger">{problem}</Notice>}
        {preview && !problem && (
          <>
            <p role="status">{preview.summary}</p>
            <p class="hint">{t("wind.refining")}</p>
          </>
        )}
        {analysis.state !== "failed" && <Progress label={stage} fraction={total > 0 ? done / total : undefined} />}
        {analysis.state !== "done" && (
          <Button onClick={remove}>{analysis.state === "failed" ? t("plan.remove") : t("common.cancel")}</Button>
        )}
      </>
    );
  }

  const projectUrl = project && apiUrl`datasets/${dataset}/projects/${project.id}`;
  const { massing } = result;
  const build = () =>
    action.run(async () => {
      if (!massing || !projectUrl) return;
      const { buildings = [], demolished = [] } = snapshot?.design ?? {};
      const design = withBuilding(
        {
          ...snapshot?.design,
          buildings: buildings.filter(({ name }) => !massing.replaced?.includes(name)),
          demolished: [...new Set([...demolished, ...massing.demolished])],
        },
        { name: t("plan.envelope"), blocks: massing.blocks },
      );
      const variant = await request<Variant>(`${projectUrl}/variants`, {
        method: "POST",
        body: { name: t("plan.envelope"), design },
      });
      await workspace.reloadProjects();
      workspace.open({ project: project.id, variant: variant.id, result: undefined, tool: "design" });
    });
  const wedge = analysis.kind === "corridor" && analysis.parameters.from ? result.features[0] : undefined;
  const protect = (name: string) =>
    action.run(async () => {
      const [from, left, right] = points(wedge?.rings[0] ?? []);
      const width = wedge?.properties.width;
      if (!from || !left || !right || !width) return;
      const view: ProtectedView = {
        name,
        from,
        to: [(left[0] + right[0]) / 2, (left[1] + right[1]) / 2, left[2]],
        width,
      };
      workspace.projectEditor.editViews((views) => [...views.filter((other) => !same(other, view)), view]);
      await workspace.projectEditor.saving?.saved();
      setNotice(t("plan.viewNowProtected"));
    });
  const save = (query: string) => action.run(() => download(`${url}/export?${query}`, true));
  const layer = result.layer ? `&layer=${encodeURIComponent(result.layer)}` : "";
  const copyLink = () => {
    setNotice(t("plan.permanentLink", { href: location.href }));
    if (isSecureContext)
      navigator.clipboard.writeText(location.href).then(
        () => setNotice(t("plan.permanentLinkCopied")),
        () => undefined,
      );
  };
  const outlined = new Set(result.backdrop.map(({ label }) => label));
  const visit = (id: string) => {
    const [corner] = points(result.backdrop.find(({ label }) => label === id)?.rings[0] ?? []);
    if (corner) workspace.overlay?.visit([corner[0], corner[1]], 10);
  };

  return (
    <>
      <p class="hint">{analysis.subject}</p>
      <p class="answer" role="status">
        {result.verdict && (
          <Badge tone={result.verdict === "pass" ? "good" : "danger"}>
            {result.verdict === "pass" ? t("plan.passes") : t("plan.fails")}
          </Badge>
        )}{" "}
        {result.summary}
      </p>
      {result.certainty && <p>{result.certainty}</p>}
      <div class="row">
        <Button kind="primary" disabled={action.busy} onClick={() => save("format=pdf")}>
          <Download /> {t("plan.report")}
        </Button>
        <Button onClick={copyLink}>
          <Link /> {t("common.link")}
        </Button>
        {massing && massing.blocks.length > 0 && projectUrl && (
          <Button disabled={action.busy} onClick={build}>
            {t("plan.makeVariant")}
          </Button>
        )}
      </div>
      {analysis.kind === CADASTRE && <CadastrePublishing dataset={dataset} analysis={analysis.id} />}
      {result.layer && result.layers && (
        <ChoiceField
          label={t("plan.layer")}
          value={result.layer}
          options={result.layers.map(({ id, title }) => [id, title])}
          onChange={(id) => workspace.open({ layer: id })}
        />
      )}
      {analysis.kind === "noise" && <NoiseTrial workspace={workspace} analysis={analysis} />}
      {wedge && projectUrl && !notice && (
        <NameForm label={t("plan.nameView")} action={t("plan.protect")} onName={protect} />
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
      <UnsavedNotice of={workspace.projectEditor.saving} />
      {notice && <Notice tone="good">{notice}</Notice>}
      {analysis.kind === "visual-impact" && <ViewPairs sheets={result.presentation?.sheets ?? []} />}
      {result.drawings.map((drawing) => (
        <Diagram key={drawing.title} drawing={drawing} />
      ))}
      {result.tables.map((table) => (
        <ResultTable
          key={table.id}
          table={table}
          canVisit={(id) => Object.hasOwn(result.marks, id) || (table.id === "addresses" && outlined.has(id))}
          onVisit={visit}
        />
      ))}
      <Facts facts={result.facts.map(({ label, value }) => [label, value])} />
      {result.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <details>
        <summary>{t("common.methodAssumptions")}</summary>
        <div class="stack">
          {result.method.map((sentence) => (
            <p key={sentence} class="hint">
              {sentence}
            </p>
          ))}
          <Facts facts={analysis.outcome.provenance.map(({ label, value }) => [label, value])} />
        </div>
      </details>
      <details>
        <summary>{t("plan.exportData")}</summary>
        <div class="row">
          {analysis.outcome.formats.map(
            (format) =>
              FORMATS[format] && (
                <Button key={format} onClick={() => save(`format=${format}${layer}`)}>
                  {FORMATS[format]}
                </Button>
              ),
          )}
          {result.tables.map(({ id, title }) => (
            <Button key={id} onClick={() => save(`format=csv&table=${id}`)}>
              {t("plan.csv", { id: title })}
            </Button>
          ))}
          {analysis.kind === CADASTRE && (
            <>
              <Button onClick={() => save("format=csv&table=buildings")}>
                {t("plan.csv", { id: t("solar.allBuildings") })}
              </Button>
              <Button onClick={() => save("format=csv&table=roofs")}>
                {t("plan.csv", { id: t("viewer.roofFaces") })}
              </Button>
            </>
          )}
          {(result.raster ?? result.patches) && (
            <Button onClick={() => save(`format=csv&table=samples${layer}`)}>{t("plan.csvSamples")}</Button>
          )}
        </div>
      </details>
      <ConfirmButton label={t("plan.deleteResult")} question={t("plan.deleteResultLink")} onConfirm={remove} />
    </>
  );
}
