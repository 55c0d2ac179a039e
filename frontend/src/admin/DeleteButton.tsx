import { useId, useRef } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, Notice, useAction } from "../ui";
import type { DatasetProps } from "./model";

/** Deletes a dataset, after asking. */
export function DeleteButton({ dataset, onChanged }: DatasetProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useId();
  const action = useAction(onChanged);
  const remove = () => action.run(() => request(apiUrl`datasets/${dataset.id}`, { method: "DELETE" }));
  return (
    <>
      <Button kind="danger" onClick={() => dialog.current?.showModal()}>
        {t("Delete…")}
      </Button>
      <dialog ref={dialog} class="card admin-card confirm" aria-labelledby={title}>
        <div class="stack">
          <h2 id={title}>{t("Delete “{name}”?", { name: dataset.name })}</h2>
          <p>
            {t(
              "Its buildings and uploaded files are removed for good. Files in a folder on the server stay where they are.",
            )}
          </p>
          {action.error && <Notice tone="danger">{action.error}</Notice>}
          <div class="row">
            <Button onClick={() => dialog.current?.close()}>{t("Keep it")}</Button>
            <Button kind="danger" disabled={action.busy} onClick={remove}>
              {t("Delete for good")}
            </Button>
          </div>
        </div>
      </dialog>
    </>
  );
}
