import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { nameOf } from "../city/detail";
import { t } from "../i18n";
import { Button, Notice, Progress } from "../ui";
import { drawThumbnail, THUMBNAIL_SIZE, type Faces } from "./thumbnail";

/** An entry of `GET /api/v1/datasets/{id}/buildings/{building}/levels`. */
type Level = Api["Level"];

function Thumbnail({ level, original }: { level: Level; original: Faces }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const image = new ImageData(drawThumbnail(level.triangles, original), THUMBNAIL_SIZE);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [level, original]);
  return (
    <li>
      <canvas ref={canvas} width={THUMBNAIL_SIZE} height={THUMBNAIL_SIZE} aria-hidden="true" />
      <div>{nameOf({ lod: level.lod ?? undefined, scale: level.scale ?? undefined })}</div>
      <div class="hint">{t("viewer.faceCount", { count: level.faces })}</div>
    </li>
  );
}

/** One building at every level of detail and scale, once the visitor asks for it. */
export function BuildingLevels({ dataset, building }: { dataset: string; building: string }) {
  const [open, setOpen] = useState(false);
  const { value, error } = useResource<Level[]>(
    open ? apiUrl`datasets/${dataset}/buildings/${building}/levels` : undefined,
  );
  return (
    <>
      <Button aria-expanded={open} onClick={() => setOpen(!open)}>
        {t("viewer.everyLevel")}
      </Button>
      {open && !value && error === undefined && <Progress label={t("viewer.drawingLevels")} />}
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value && (
        <>
          <ul class="levels">
            {value.map((level) => (
              <Thumbnail key={`${level.lod}/${level.scale}`} level={level} original={value[0]?.triangles ?? []} />
            ))}
          </ul>
          <p class="hint">{t("viewer.drawnOwnCity")}</p>
        </>
      )}
    </>
  );
}
