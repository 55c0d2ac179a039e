import { apiUrl, messageOf } from "../api/client";
import { useGrowingList } from "../api/useGrowingList";
import { locale, t } from "../i18n";
import { Button, Notice, Progress } from "../ui";
import type { Workspace } from "./Workspace";
import type { Analysis } from "./model";

/** The results of the open project, newest first. */
export function HistoryPanel({ workspace: { dataset, project, open } }: { workspace: Workspace }) {
  const { value, error, more } = useGrowingList<Analysis>(
    apiUrl`datasets/${dataset}/analyses` + (project ? `?project=${project.id}` : ""),
  );
  if (error) return <Notice tone="danger">{messageOf(error)}</Notice>;
  if (!value) return <Progress label={t("plan.loading")} />;
  if (value.length === 0) return <p class="hint">{t("plan.noAnalysisBeen")}</p>;
  return (
    <ul class="choices">
      {value.map(({ id, kind, state, subject, created, outcome }) => (
        <li key={id}>
          <button type="button" onClick={() => open({ result: id })}>
            <strong>{outcome ? outcome.title : `${kind} (${state})`}</strong> <span>{outcome && outcome.summary}</span>
            <span class="hint">
              {subject},{" "}
              {new Date(created).toLocaleString(locale, {
                dateStyle: "medium",
                timeStyle: "short",
              })}
            </span>
          </button>
        </li>
      ))}
      {more && (
        <li>
          <Button onClick={more}>{t("common.showOlderOnes")}</Button>
        </li>
      )}
    </ul>
  );
}
