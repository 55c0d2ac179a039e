import type { Pair } from "../drawing/camera";

/** Numbered rings on control points, in an SVG. One without a place is not in view. */
export function Marks({ places }: { places: (Pair | undefined)[] }) {
  return (
    <>
      {places.map(
        (at, index) =>
          at && (
            <g key={index} class="photo-mark" transform={`translate(${at.join(" ")})`}>
              <circle r="7" />
              <circle r="0.5" />
              <text x="10" y="-8">
                {index + 1}
              </text>
            </g>
          ),
      )}
    </>
  );
}

/** Where Enter picks; it shows while the keyboard is in use. */
export function Crosshair({ width, height }: { width: number; height: number }) {
  return <path class="photo-crosshair" d={`M${width / 2 - 14} ${height / 2}h28m-14 -14v28`} />;
}
