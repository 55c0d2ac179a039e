import { Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import { t } from "../i18n";
import { fileSize, Notice } from "../ui";
import { droppedFiles } from "./droppedFiles";

interface DropZoneProps {
  maxBytes: number;
  disabled?: boolean;
  compact?: boolean;
  onFiles: (files: File[]) => void;
}

export function DropZone({ maxBytes, disabled = false, compact = false, onFiles }: DropZoneProps) {
  const [isOver, setOver] = useState(false);
  const [isEmpty, setEmpty] = useState(false);
  const take = (files: File[]) => {
    setEmpty(files.length === 0);
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <label
        class={`drop-zone ${isOver ? "over" : ""} ${compact ? "compact" : ""}`}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          if (!disabled && event.dataTransfer) droppedFiles(event.dataTransfer).then(take, () => take([]));
        }}
      >
        <input
          type="file"
          class="visually-hidden"
          multiple
          disabled={disabled}
          onChange={(event) => {
            const files = [...(event.currentTarget.files ?? [])];
            // So that the same file can be chosen again.
            event.currentTarget.value = "";
            if (files.length > 0) take(files);
          }}
        />
        <Upload />
        <strong>
          {t("admin.dropHere", { value: compact ? t("admin.moreFiles") : t("admin.filesFolder") })}{" "}
          <u>{t("admin.chooseFiles")}</u>
        </strong>
        <span class="hint">{t("admin.cityModelCitygml", { maxBytes: fileSize(maxBytes) })}</span>
      </label>
      {isEmpty && <Notice tone="warning">{t("admin.noReadableFile")}</Notice>}
    </>
  );
}
