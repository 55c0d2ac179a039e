import { t } from "../i18n";
import type { HomeAnswer, Offset } from "./model";
import { spread } from "./spread";

/** Of the picture's 100 units from the middle to its edge. */
const BUILDING = 50;
const LABEL_GAP = 17;
const ARROW = 90;

/** The building from above, north up, with its sides numbered. The list beside it does the same by keyboard. */
export function SidePlan({ home, onSide }: { home: HomeAnswer; onSide: (side: number) => void }) {
  const reach = (places: readonly Offset[]) => Math.max(1, ...places.map(([x, y]) => Math.hypot(x, y)));
  const scale = Math.min(BUILDING / reach(home.outline.flat()), ARROW / reach(home.garden?.places ?? []));
  const point = ([x, y]: Offset) => `${x * scale},${-y * scale}`;
  const toSite = (Math.atan2(...home.site) * 180) / Math.PI;
  const labels = home.sides.map(({ bearing, at }): Offset => {
    const turn = (bearing * Math.PI) / 180;
    return [at[0] * scale + LABEL_GAP * Math.sin(turn), -at[1] * scale - LABEL_GAP * Math.cos(turn)];
  });
  return (
    <figure class="side-plan">
      <svg viewBox="-100 -100 200 200" role="img" aria-label={t("participate.buildingFromAbove")}>
        {home.garden && (
          <path
            class="garden"
            stroke-width={1.2 * home.garden.cell * scale}
            d={home.garden.places.map((place) => `M${point(place)}h0`).join("")}
          />
        )}
        <path class="outline" d={home.outline.map((ring) => `M${ring.map(point).join("L")}Z`).join("")} />
        <path class="toward" d={`M0 ${-ARROW - 8}l9 15h-18z`} transform={`rotate(${toSite})`} />
        {spread(labels, 30).map(([x, y], index) => (
          <g key={index} class={index === home.side ? "side chosen" : "side"} onClick={() => onSide(index)}>
            <circle cx={x} cy={y} r="15" />
            <text x={x} y={y + 6}>
              {index + 1}
            </text>
          </g>
        ))}
      </svg>
      <figcaption class="hint">{t("participate.northUpArrow")}</figcaption>
    </figure>
  );
}
