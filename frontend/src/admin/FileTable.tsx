import { Trash2 } from "lucide-preact";
import { t } from "../i18n";
import { count, IconButton } from "../ui";
import type { SourceFile } from "./model";
import { fileSize } from "./sizes";

const CONTENTS = {
  model: t("A city model"),
  terrain: t("Terrain"),
  surface: t("A surface raster"),
  orthophoto: t("An orthophoto"),
  scene: t("An InSAR scene"),
  radar: t("A radar image"),
  picture: t("A texture"),
  photo: t("An oriented photo"),
  orientation: t("Where photos were taken"),
  trees: t("Trees that may hide facades"),
  companion: t("Goes with another file"),
  archive: t("Files listed here"),
  unused: t("Not used"),
};
const PLACED = ["points", "footprints", "model", "terrain", "surface", "orthophoto", "scene"];

function contentOf({ kind, count: number }: SourceFile): string {
  return kind === "points" || kind === "footprints" ? count(number, kind.slice(0, -1)) : CONTENTS[kind];
}

export function FileTable({ files, onRemove }: { files: SourceFile[]; onRemove: (name: string) => void }) {
  return (
    <div class="file-table" role="region" aria-label={t("Files found")} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{t("File")}</th>
            <th>{t("Holds")}</th>
            <th class="wide-only">{t("Coordinate system")}</th>
            <th class="wide-only number">{t("Size")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {files.map((file, index) => (
            <tr key={index} class={file.kind}>
              <td class="file-name">{file.name}</td>
              <td>{contentOf(file)}</td>
              <td class="wide-only">{PLACED.includes(file.kind) ? (file.crs ?? t("Not stated")) : ""}</td>
              <td class="wide-only number">{fileSize(file.bytes)}</td>
              <td class="number">
                {file.uploaded && (
                  <IconButton label={t("Remove {name}", { name: file.name })} onClick={() => onRemove(file.name)}>
                    <Trash2 />
                  </IconButton>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
