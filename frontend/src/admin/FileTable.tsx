import { Trash2 } from "lucide-preact";
import { count, IconButton } from "../ui";
import type { SourceFile } from "./model";
import { fileSize } from "./sizes";

const CONTENTS = {
  model: "A city model",
  terrain: "Terrain",
  picture: "A texture",
  companion: "Goes with another file",
  archive: "Files listed here",
  unused: "Not used",
};
const PLACED = ["points", "footprints", "model", "terrain"];

function contentOf({ kind, count: number }: SourceFile): string {
  return kind === "points" || kind === "footprints" ? count(number, kind.slice(0, -1)) : CONTENTS[kind];
}

export function FileTable({ files, onRemove }: { files: SourceFile[]; onRemove: (name: string) => void }) {
  return (
    <div class="file-table" role="region" aria-label="Files found" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>File</th>
            <th>Holds</th>
            <th class="wide-only">Coordinate system</th>
            <th class="wide-only number">Size</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {files.map((file, index) => (
            <tr key={index} class={file.kind}>
              <td class="file-name">{file.name}</td>
              <td>{contentOf(file)}</td>
              <td class="wide-only">{PLACED.includes(file.kind) ? (file.crs ?? "Not stated") : ""}</td>
              <td class="wide-only number">{fileSize(file.bytes)}</td>
              <td class="number">
                {file.uploaded && (
                  <IconButton label={`Remove ${file.name}`} onClick={() => onRemove(file.name)}>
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
