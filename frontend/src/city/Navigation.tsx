import { House, Minus, Plus } from "lucide-preact";
import { t } from "../i18n";
import { IconButton } from "../ui";
import type { CameraControl } from "./CameraControl";

const ZOOM = 1.8;
const ZOOM_SECONDS = 0.35;

/** The compass, whose needle points north, with the buttons for home and zoom. */
export function Navigation({ camera, heading }: { camera: CameraControl; heading: number }) {
  return (
    <nav class="navigation card" aria-label={t("viewer.camera")} data-repeats>
      <IconButton label={t("viewer.faceNorth")} onClick={() => camera.faceNorth()}>
        <svg viewBox="-12 -12 24 24" width="24" height="24" style={{ rotate: `${-heading}deg` }} aria-hidden="true">
          <path d="M0-11 4.5 0h-9z" fill="#c4523a" />
          <path d="M0 11 4.5 0h-9z" fill="#9aa1a9" />
        </svg>
      </IconButton>
      <IconButton label={t("viewer.showWholeCity")} onClick={() => camera.home()}>
        <House />
      </IconButton>
      <IconButton label={t("common.zoom")} onClick={() => camera.orbit({ zoom: ZOOM }, ZOOM_SECONDS)}>
        <Plus />
      </IconButton>
      <IconButton label={t("common.zoomOut")} onClick={() => camera.orbit({ zoom: 1 / ZOOM }, ZOOM_SECONDS)}>
        <Minus />
      </IconButton>
    </nav>
  );
}
