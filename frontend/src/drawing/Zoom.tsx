import { Minus, Plus } from "lucide-preact";
import { t } from "../i18n";
import { IconButton } from "../ui";

/** A wheel handler that zooms as {@link Zoom} does. */
export function onWheel(zoom: (factor: number, event: WheelEvent) => void) {
  return (event: WheelEvent) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, event);
  };
}

export function Zoom({ onZoom }: { onZoom: (factor: number) => void }) {
  return (
    <div class="studio-zoom" data-repeats>
      <IconButton label={t("common.zoom")} onClick={() => onZoom(1.5)}>
        <Plus />
      </IconButton>
      <IconButton label={t("common.zoomOut")} onClick={() => onZoom(1 / 1.5)}>
        <Minus />
      </IconButton>
    </div>
  );
}
