import { ChevronLeft } from "lucide-preact";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { formatMinutes, type WallTime } from "../sun/clock";
import { Button, Notice, Progress, submitting, useAction } from "../ui";
import { CADASTRE } from "./CadastrePublishing";
import { ask } from "./drafts";
import type { Workspace } from "./Workspace";
import type { Kind, Value } from "./model";
import { isPlaced, ParameterField, sketchFor } from "./ParameterField";
import { keepViewFor } from "./useResultView";

/** The analysis that is being set up. It outlives the panel, so that a result can be followed by a variation of it. */
export interface Draft {
  kind?: Kind;
  values: Record<string, Value>;
}

interface AnalysePanelProps {
  workspace: Workspace;
  time: WallTime;
  draft: Draft;
  onDraft: (change: (draft: Draft) => Draft) => void;
}

/** In metres: half the side of the square that is analysed where neither an area nor a variant says where. */
const REACH = 150;

/** A study runs with one click. Its form is there afterwards, for a variation. */
const isStudy = ({ id }: Kind) => id === "shadow-study";

/** The list of analyses, and the form of the chosen one. */
export function AnalysePanel({ workspace, time, draft: { kind, values }, onDraft }: AnalysePanelProps) {
  const { dataset, editor, overview } = workspace;
  const kinds = useResource<Kind[]>(apiUrl`datasets/${dataset}/analyses/kinds`);
  const action = useAction();
  const design = editor.variant?.design;
  const isPlain = ![design?.buildings, design?.demolished, design?.walls, design?.trees].some((list) => list?.length);
  const set = (change: Draft["values"]) => onDraft((last) => ({ ...last, values: { ...last.values, ...change } }));

  const withArea = ({ id, parameters }: Kind, given: Draft["values"]) => {
    const judgesSpaces = overview.rules.find((rule) => rule.id === given.rule)?.measure === "OPEN_SPACE";

    if (
      given.area ||
      !isPlain ||
      (id === "noise" && design?.traffic?.length) ||
      judgesSpaces ||
      !parameters.some(({ aroundView }) => aroundView) ||
      !workspace.overlay
    )
      return given;
    const [x, y] = workspace.overlay.focus.map((number = 0) => Math.round(number)) as [number, number];
    return {
      ...given,
      area: [
        [x - REACH, y - REACH],
        [x + REACH, y + REACH],
      ],
    };
  };
  /** Asks for each place that is still missing, and then runs. */
  const run = (chosen: Kind, given: Draft["values"]) => {
    const needsEnds =
      chosen.id === "corridor" && !given.views && (Boolean(given.from) || !workspace.project?.views.length);
    const missing = chosen.parameters.find((one) => isPlaced(one) && (one.required || needsEnds) && !given[one.name]);
    if (missing) {
      workspace.sketch.begin(
        sketchFor(missing, (value) => {
          set({ [missing.name]: value });
          run(chosen, { ...given, [missing.name]: value });
        }),
      );
      return;
    }
    action.run(async () => {
      if (editor.saving?.gone) throw new Error(t("plan.variantBeenDeleted"));
      if (workspace.projectEditor.saving?.gone) throw new Error(t("plan.projectBeenDeleted"));
      await editor.saving?.saved();
      await workspace.projectEditor.saving?.saved();
      const body = {
        kind: chosen.id,
        project: workspace.project?.id,
        variant: chosen.id === CADASTRE ? undefined : editor.variant?.id,
        parameters: withArea(chosen, given),
      };
      const id = await ask(dataset, chosen, body);
      if (!isStudy(chosen)) keepViewFor(id);
      workspace.open({ result: id });
    });
  };
  const choose = (chosen: Kind) => {
    const weather = overview.files.findLast((file) => file.kind === "weather")?.id;
    const horizon = overview.files.findLast((file) => file.kind === "horizon")?.id;
    const suggested: Draft["values"] = { date: time.date, time: formatMinutes(time.minutes), weather, horizon };
    const start = Object.fromEntries(
      chosen.parameters
        .filter(({ required, type }) => required || type === "FILE")
        .map(({ name }) => [name, suggested[name]]),
    );
    onDraft(() => ({ kind: chosen, values: start }));
    if (chosen.parameters.some((one) => isPlaced(one) && one.required) || (isStudy(chosen) && !isPlain))
      run(chosen, start);
  };

  if (!kind) {
    return (
      <ul class="choices">
        {kinds.value?.map((one) => (
          <li key={one.id}>
            <button type="button" onClick={() => choose(one)}>
              <strong>{one.title}</strong> <span class="hint">{one.hint}</span>
            </button>
          </li>
        ))}
        {Boolean(kinds.error) && <Button onClick={kinds.reload}>{t("plan.listDidNot")}</Button>}
      </ul>
    );
  }
  const fields = (essential: boolean) =>
    kind.parameters
      .filter((one) => one.prominent === essential)
      .map((one) => (
        <ParameterField
          key={one.name}
          parameter={one}
          value={values[one.name]}
          workspace={workspace}
          onChange={(value) => set({ [one.name]: value })}
        />
      ));
  const back = () => {
    workspace.sketch.cancel();
    onDraft(() => ({ values: {} }));
  };
  return (
    <form class="stack" onSubmit={submitting(() => run(kind, values))}>
      <div>
        <Button kind="quiet" onClick={back}>
          <ChevronLeft /> {t("plan.allAnalyses")}
        </Button>
      </div>
      <p class="hint">{kind.hint}</p>
      {fields(true)}
      <details>
        <summary>{t("common.moreSettings")}</summary>
        <div class="stack">{fields(false)}</div>
      </details>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {action.busy ? (
        <Progress label={t("plan.computing")} />
      ) : (
        <Button kind="primary" type="submit">
          {t("plan.run")}
        </Button>
      )}
    </form>
  );
}
