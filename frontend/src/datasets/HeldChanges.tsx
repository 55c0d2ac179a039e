import { apiUrl, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { Button, Notice, useAction } from "../ui";

/** Tells that visitors do not see the working revision yet, and publishes the one that is on the screen. */
export function HeldChanges({ dataset, onChanged }: { dataset: Dataset; onChanged: () => void }) {
  const action = useAction(onChanged);
  const { id, revision, publishedRevision } = dataset;
  if (!dataset.published || publishedRevision >= revision) return null;
  const publish = () =>
    action.run(() => request(apiUrl`datasets/${id}/revisions/${revision}/publication`, { method: "POST" }));
  return (
    <Notice tone="warning">
      <div class="stack">
        <p>
          {t("admin.visitorsStillSee", {
            published: publishedRevision,
          })}
        </p>
        {action.error && <p>{action.error}</p>}
        <div class="row">
          <Button kind="primary" disabled={action.busy} onClick={publish}>
            {t("admin.publishChanges")}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
