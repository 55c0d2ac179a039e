import type { Api } from "../api/types";
import { t } from "../i18n";

/** Natural Earth's picture comes in squares of this many degrees, counted from the south-west. */
const SQUARE = 45;

const WHOLE = "-180 -90 360 180";

function Squares({ turns }: { turns: number[] }) {
  return turns.flatMap((turn) =>
    Array.from({ length: 32 }, (_, i) => {
      const [column, row] = [i % 8, Math.floor(i / 8)];
      return (
        <image
          key={`${turn}/${i}`}
          href={`./cesium/Assets/NaturalEarth/${column}/${row}.jpg`}
          x={360 * turn - 180 + SQUARE * column}
          y={90 - SQUARE * (row + 1)}
          width={SQUARE * 1.012}
          height={SQUARE * 1.012}
          preserveAspectRatio="none"
        />
      );
    }),
  );
}

/** A place on the whole world and in its surroundings, with the area that its system is meant for. */
export function WorldMap({ longitude, latitude, area }: Pick<Api["Landing"], "longitude" | "latitude" | "area">) {
  const top = Math.max(-90, Math.min(66, -latitude - 12));
  const turns = Math.abs(longitude) > 150 ? [0, Math.sign(longitude)] : [0];
  const width = area.east - area.west + (area.east < area.west ? 360 : 0);
  const pin = `M${longitude} ${-latitude}h0`;
  return (
    <div class="world-maps" role="img" aria-label={t("admin.mapOfPlace")}>
      {[WHOLE, `${longitude - 24} ${top} 48 24`].map((view, i) => (
        <svg key={i} viewBox={view}>
          <Squares turns={turns} />
          {[-360, 0].map((turn) => (
            <rect key={turn} x={area.west + turn} y={-area.north} width={width} height={area.north - area.south} />
          ))}
          <path class="halo" d={pin} />
          <path d={pin} />
        </svg>
      ))}
    </div>
  );
}
