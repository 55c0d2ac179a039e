import { Trash2 } from "lucide-preact";
import { t } from "../i18n";
import { fileSize, IconButton } from "../ui";
import type { SourceFile } from "./model";

const CONTENTS = {
  model: t("admin.cityModel"),
  terrain: t("admin.terrain2"),
  surface: t("admin.surfaceRaster"),
  orthophoto: t("admin.orthophoto"),
  scene: t("admin.insarScene"),
  radar: t("admin.radarImage"),
  picture: t("admin.texture"),
  photo: t("admin.orientedPhoto"),
  orientation: t("admin.wherePhotosTaken"),
  trees: t("admin.treesMayHide"),
  map: t("admin.mapOfGround"),
  companion: t("admin.goesAnotherFile"),
  archive: t("admin.filesListedHere"),
  unused: t("admin.notUsed"),
};
const PLACED = ["points", "footprints", "model", "terrain", "surface", "orthophoto", "scene", "map"];

function contentOf({ kind, count: number }: SourceFile): string {
  if (kind === "points") return t("admin.pointCount", { count: number });
  return kind === "footprints" ? t("admin.footprintCount", { count: number }) : CONTENTS[kind];
}

export function FileTable({ files, onRemove }: { files: SourceFile[]; onRemove: (name: string) => void }) {
  return (
    <div class="file-table" role="region" aria-label={t("admin.filesFound")} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{t("admin.file")}</th>
            <th>{t("admin.holds")}</th>
            <th class="wide-only">{t("common.coordinateSystem")}</th>
            <th class="wide-only number">{t("admin.size")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {files.map((file, index) => (
            <tr key={index} class={file.kind}>
              <td class="file-name">{file.name}</td>
              <td>{contentOf(file)}</td>
              <td class="wide-only">{PLACED.includes(file.kind) ? (file.crs ?? t("admin.notStated")) : ""}</td>
              <td class="wide-only number">{fileSize(file.bytes)}</td>
              <td class="number">
                {file.uploaded && (
                  <IconButton label={t("common.remove", { name: file.name })} onClick={() => onRemove(file.name)}>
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
