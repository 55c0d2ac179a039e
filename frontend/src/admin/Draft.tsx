import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { ErrorState, Notice, Progress, TextField, useAction, useUnsaved } from "../ui";
import { DropZone } from "./DropZone";
import { FileTable } from "./FileTable";
import { ImportForm } from "./ImportForm";
import { MapClasses } from "./MapClasses";
import type { DatasetProps, Source } from "./model";
import { UploadList } from "./UploadList";
import type { Uploads } from "./useUploads";

/** The files for a dataset's first or next revision, and the choices that start their import. */
export function Draft({ dataset, uploads, onChanged }: DatasetProps & { uploads: Uploads }) {
  const isUpdate = dataset.state === "ready";
  const [folder = "", setFolder] = useUnsaved<string>(`dataset.${dataset.id}.folder.${dataset.revision}`);
  const problem = dataset.problem ?? dataset.update?.problem;
  const source = useResource<Source>(apiUrl`datasets/${dataset.id}/source?folder=${folder}`);
  const { reload } = source;
  const removal = useAction(reload);
  const isUploading = uploads.of(dataset.id).some(({ error }) => error === undefined);

  // What was read before or during the uploads says nothing about them.
  const outdated = useRef<Source | undefined>(undefined);
  if (isUploading) outdated.current = source.value;
  const found = source.value === outdated.current ? undefined : source.value;
  const wasUploading = useRef(isUploading);
  useEffect(() => {
    if (wasUploading.current && !isUploading) reload();
    wasUploading.current = isUploading;
  }, [isUploading, reload]);

  const [unsaved, setUnsaved] = useState(0);
  const saving = (saved: Promise<unknown>) => {
    setUnsaved((count) => count + 1);
    void saved.then(() => {
      setUnsaved((count) => count - 1);
      reload();
    });
  };

  const remove = (name: string) =>
    removal.run(() => request(apiUrl`datasets/${dataset.id}/files/${name}`, { method: "DELETE" }));
  return (
    <>
      {problem && (
        <Notice tone="danger">
          <strong>{t("admin.importFailed")}</strong> {problem}
        </Notice>
      )}
      <section class="card stack admin-card">
        <h3>{isUpdate ? t("admin.addSheetsNew") : t("common.files")}</h3>
        {source.value?.folders.map((folder) => (
          <p class="hint" key={folder}>
            {t("admin.readPlaceFrom")} <code>{folder}</code>
          </p>
        ))}
        {source.value && source.value.files.length > 0 && <FileTable files={source.value.files} onRemove={remove} />}
        {found?.layers.map((layer, index) => (
          <MapClasses
            key={`${index}/${layer.layer}`}
            dataset={dataset.id}
            folder={folder}
            layer={layer}
            onSaving={saving}
          />
        ))}
        <UploadList dataset={dataset.id} uploads={uploads} />
        {source.error !== undefined && (
          <ErrorState title={t("admin.filesCouldNotRead")} error={source.error} onRetry={reload} />
        )}
        {!found && !isUploading && source.error === undefined && <Progress label={t("admin.readingFiles")} />}
        {!(isUpdate && found?.files.length === 0 && !folder) &&
          found?.problems.map((problem) => (
            <Notice tone="warning" key={problem}>
              {problem}
            </Notice>
          ))}
        {removal.error && <Notice tone="danger">{removal.error}</Notice>}
        <DropZone compact maxBytes={uploads.maxBytes} onFiles={(files) => uploads.add(dataset.id, files)} />
        {isUpdate && (
          <TextField
            label={t("admin.folderServer")}
            hint={t("admin.fullPathFiles")}
            spellcheck={false}
            placeholder="/srv/models/2026"
            value={folder}
            onCommit={setFolder}
          />
        )}
      </section>
      {found?.problems.length === 0 && (
        <ImportForm dataset={dataset} source={found} isWaiting={unsaved > 0} onChanged={onChanged} />
      )}
    </>
  );
}
