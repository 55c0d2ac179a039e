import { apiUrl, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { Button, EmptyState, Notice, Segmented, submitting, TextField, useAction, useUnsaved } from "../ui";
import { DropZone } from "./DropZone";

const WAYS = [
  { value: "upload", label: t("admin.uploadFiles") },
  { value: "folder", label: t("admin.folderOnThe") },
] as const;

interface NewDatasetProps {
  isFirst: boolean;
  maxBytes: number;
  onCreated: (dataset: Dataset, files: File[]) => void;
}

export function NewDataset({ isFirst, maxBytes, onCreated }: NewDatasetProps) {
  const [typed, setTyped] = useUnsaved<{ name?: string; way?: "upload" | "folder"; folder?: string }>("dataset.new");
  const { name = "", way = "upload", folder = "" } = typed ?? {};
  const action = useAction(() => setTyped(undefined));
  const create = (files: File[]) =>
    action.run(async () => {
      const folderName = way === "folder" ? /([^/\\"']+)[/\\"']*$/.exec(folder.trim())?.[1] : undefined;
      const body = { name: name.trim() || (folderName ?? t("admin.newDataset")), ...(way === "folder" && { folder }) };
      onCreated(await request<Dataset>(apiUrl`datasets`, { method: "POST", body }), files);
    });
  return (
    <form class="card stack admin-card" onSubmit={submitting(() => way === "folder" && create([]))}>
      {isFirst ? (
        <EmptyState title={t("admin.noDatasetsYet")} text={t("admin.addYourCity")} />
      ) : (
        <h2>{t("admin.addDataset")}</h2>
      )}
      <TextField
        label={t("common.name")}
        hint={t("admin.visitorsSeeDataset")}
        maxLength={200}
        value={name}
        onText={(text) => setTyped({ ...typed, name: text })}
      />
      <Segmented
        label={t("admin.whereFiles")}
        options={WAYS}
        value={way}
        onChange={(next) => setTyped({ ...typed, way: next })}
      />
      {way === "upload" ? (
        <DropZone maxBytes={maxBytes} disabled={action.busy} onFiles={create} />
      ) : (
        <>
          <TextField
            label={t("admin.folder")}
            hint={t("admin.fullPathServer")}
            required
            spellcheck={false}
            placeholder="/srv/surveys/2025"
            value={folder}
            onText={(text) => setTyped({ ...typed, folder: text })}
          />
          <div class="row">
            <Button kind="primary" type="submit" disabled={action.busy}>
              {t("admin.lookIntoFolder")}
            </Button>
          </div>
        </>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </form>
  );
}
