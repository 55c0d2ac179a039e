import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import type { Revision } from "../api/datasets";
import { useResource } from "../api/useResource";
import { locale, t } from "../i18n";
import { Badge, Button, Dialog, Notice, useAction } from "../ui";
import { changesInWords, type DatasetProps, isAtWork } from "./model";

const PAGE = 10;

const dated = (time: string) => new Date(time).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });

function ReturnDialog({
  dataset,
  revision,
  onChanged,
  onClose,
}: DatasetProps & { revision: Revision; onClose: () => void }) {
  const action = useAction(() => {
    onClose();
    onChanged();
  });
  const { number } = revision;
  const run = () =>
    action.run(() => request(apiUrl`datasets/${dataset.id}/revisions/${number}/return`, { method: "POST" }));
  return (
    <Dialog title={t("admin.returnRevision", { number })} onClose={onClose}>
      <p>{t("admin.buildingsTerrainTrees", { time: dated(revision.time) })}</p>
      {dataset.published && <p>{revision.published ? t("admin.visitorsSeeOnce") : t("admin.visitorsSeeOnceYou")}</p>}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button onClick={onClose}>{t("common.cancel")}</Button>
        <Button kind="primary" disabled={action.busy} onClick={run}>
          {t("admin.return")}
        </Button>
      </div>
    </Dialog>
  );
}

/** A dataset's revisions, newest first, each of which it can return to. */
export function History({ dataset, onChanged }: DatasetProps) {
  const [offset, setOffset] = useState(0);
  const [chosen, choose] = useState<Revision>();
  const { value, error } = useResource<Revision[]>(
    apiUrl`datasets/${dataset.id}/revisions?offset=${offset}&limit=${PAGE}`,
  );
  return (
    <section class="card stack admin-card">
      <h3>{t("admin.history")}</h3>
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      <ol class="history">
        {value?.map((revision) => (
          <li key={revision.number}>
            <div>
              <strong>{t("admin.revision", { revision: revision.number })}</strong>{" "}
              {dataset.published && revision.number === dataset.publishedRevision && (
                <Badge tone="good">{t("admin.visitorsSee")}</Badge>
              )}
              {dataset.published && !revision.published && <Badge>{t("admin.staffOnly")}</Badge>}
              <p>{revision.description}</p>
              <p class="hint">
                {[
                  dated(revision.time),
                  revision.author,
                  revision.changes
                    ? changesInWords(revision.changes)
                    : t("common.buildingCount", { count: revision.buildings }),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </div>
            {revision.number < dataset.revision && (
              <Button disabled={isAtWork(dataset)} onClick={() => choose(revision)}>
                {t("admin.returnToThis")}
              </Button>
            )}
          </li>
        ))}
      </ol>
      {dataset.revision > PAGE && (
        <div class="row" data-repeats>
          <Button disabled={offset === 0} onClick={() => setOffset(offset - PAGE)}>
            {t("admin.laterRevisions")}
          </Button>
          <Button disabled={offset + PAGE >= dataset.revision} onClick={() => setOffset(offset + PAGE)}>
            {t("admin.earlierRevisions")}
          </Button>
        </div>
      )}
      {chosen && (
        <ReturnDialog dataset={dataset} revision={chosen} onChanged={onChanged} onClose={() => choose(undefined)} />
      )}
    </section>
  );
}
