import { useMemo } from "preact/hooks";
import { triples } from "../drawing/camera";
import { onArrows } from "../drawing/useSurface";
import { t } from "../i18n";
import { EYE, type Stance, type Street } from "./model";
import { groundAt } from "./useStreet";

/** In metres from the middle to a side. */
const HALF = 70;

/** The roofs around, with north up. A click moves the standpoint there. */
export function StreetMap({
  street,
  stance,
  onStance,
}: {
  street: Street;
  stance: Stance;
  onStance: (stance: Stance) => void;
}) {
  const roofs = useMemo(
    () =>
      street.faces
        .flatMap((face) => (face.type === "roof" ? face.rings : []))
        .map(
          (ring) =>
            `M${triples(ring)
              .map(([x, y]) => `${(x - street.x).toFixed(1)} ${(street.y - y).toFixed(1)}`)
              .join("L")}Z`,
        )
        .join(""),
    [street],
  );
  const walk = (east: number, south: number) => {
    const [x, y] = [stance.x + east, stance.y - south];
    onStance({ ...stance, x, y, z: groundAt(street, x, y) + EYE, pitch: Math.max(0, stance.pitch), roll: 0 });
  };
  const onClick = (event: MouseEvent) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    walk(
      HALF * ((2 * (event.clientX - box.left)) / box.width - 1),
      HALF * ((2 * (event.clientY - box.top)) / box.height - 1),
    );
  };
  return (
    <svg
      class="photo-map"
      viewBox={`${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`}
      role="img"
      tabindex={0}
      aria-label={t("photos.mapClickArrow")}
      onClick={onClick}
      onKeyDown={onArrows((dx, dy, event) => walk(dx * (event.shiftKey ? 10 : 1), dy * (event.shiftKey ? 10 : 1)))}
    >
      <path class="photo-roofs" transform={`translate(${street.x - stance.x} ${stance.y - street.y})`} d={roofs} />
      <path class="photo-cone" transform={`rotate(${stance.heading})`} d="M0 0L-14 -22A26 26 0 0 1 14 -22Z" />
      <circle r="2" />
    </svg>
  );
}
