import { Trash2 } from "lucide-preact";
import { count, IconButton } from "../ui";
import type { SourceFile } from "./model";
import { fileSize } from "./sizes";

function contentOf(file: SourceFile): string {
  return file.kind === "unused" ? "Not used" : count(file.count, file.kind === "points" ? "point" : "footprint");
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
              <td class="wide-only">{file.kind === "unused" ? "" : (file.crs ?? "Not stated")}</td>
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
