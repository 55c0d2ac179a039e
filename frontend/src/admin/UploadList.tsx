import { RotateCw, X } from "lucide-preact";
import { t } from "../i18n";
import { fileSize, IconButton, Notice, Progress } from "../ui";
import type { Uploads } from "./useUploads";

export function UploadList({ dataset, uploads }: { dataset: string; uploads: Uploads }) {
  return (
    <>
      {uploads.of(dataset).map((upload) => {
        const { key, file, sent, error } = upload;
        const retry = () => {
          uploads.dismiss(upload);
          uploads.add(dataset, [file]);
        };
        return (
          <div class="upload" key={key}>
            {error === undefined ? (
              <Progress label={`${file.name}, ${fileSize(file.size)}`} fraction={sent / Math.max(1, file.size)} />
            ) : (
              <Notice tone="danger">{error}</Notice>
            )}
            {error !== undefined && !upload.refused && (
              <IconButton label={t("admin.sendAgain", { name: file.name })} onClick={retry}>
                <RotateCw />
              </IconButton>
            )}
            <IconButton
              label={`${error === undefined ? t("common.cancel") : t("admin.dismiss")} ${file.name}`}
              onClick={() => uploads.dismiss(upload)}
            >
              <X />
            </IconButton>
          </div>
        );
      })}
    </>
  );
}
