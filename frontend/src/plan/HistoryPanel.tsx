import { apiUrl, messageOf } from "../api/client";
import { useGrowingList } from "../api/useGrowingList";
import { language, t } from "../i18n";
import { Button, Notice, Progress } from "../ui";
import type { Workspace } from "./Workspace";
import type { Analysis } from "./model";

/** The results of the open project, newest first. */
export function HistoryPanel({ workspace: { dataset, project, open } }: { workspace: Workspace }) {
  const { value, error, more } = useGrowingList<Analysis>(
    apiUrl`datasets/${dataset}/analyses` + (project ? `?project=${project.id}` : ""),
  );
  if (error) return <Notice tone="danger">{messageOf(error)}</Notice>;
  if (!value) return <Progress label={t("Loading")} />;
  if (value.length === 0)
    return <p class="hint">{t("No analysis has been run yet. Each one is kept here, with its link.")}</p>;
  return (
    <ul class="choices">
      {value.map(({ id, kind, state, subject, created, outcome }) => (
        <li key={id}>
          <button type="button" onClick={() => open({ result: id })}>
            <strong>{outcome ? t(outcome.title) : `${kind} (${state})`}</strong>{" "}
            <span>{outcome && t(outcome.summary)}</span>
            <span class="hint">
              {subject},{" "}
              {new Date(created).toLocaleString(language === "de" ? "de" : "en-GB", {
                dateStyle: "medium",
                timeStyle: "short",
              })}
            </span>
          </button>
        </li>
      ))}
      {more && (
        <li>
          <Button onClick={more}>{t("Show older ones")}</Button>
        </li>
      )}
    </ul>
  );
}
