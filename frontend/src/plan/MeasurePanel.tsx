import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Facts, quantity, type Fact } from "../ui";
import type { Workspace } from "./Workspace";
import { area, distance, sides } from "./geometry";
import type { Place } from "./model";

/** Distance, height and area along the places that are clicked. */
export function MeasurePanel({ workspace: { sketch, overlay } }: { workspace: Workspace }) {
  const [finished, setFinished] = useState<Place[]>([]);
  const begin = () =>
    sketch.begin({ shape: "path", hint: t("Click on the ground, roofs or facades."), onDone: setFinished });
  const first = useRef(begin);
  useEffect(() => first.current(), []);

  const places = (sketch.request ? sketch.places : finished).flatMap((place) =>
    overlay ? [overlay.lifted(place)] : [],
  );
  const [start, end] = [places[0], places.at(-1)];
  const facts: Fact[] = [];
  if (start && end && places.length > 1) {
    facts.push(
      [
        t("Distance"),
        quantity(
          sides(places).reduce((sum, [a, b]) => sum + Math.hypot(distance(a, b), b[2] - a[2]), 0),
          "m",
          2,
        ),
      ],
      [
        t("Seen from above"),
        quantity(
          sides(places).reduce((sum, [a, b]) => sum + distance(a, b), 0),
          "m",
          2,
        ),
      ],
      [t("Height, first to last"), quantity(end[2] - start[2], "m", 2)],
    );
  }
  if (places.length > 2) facts.push([t("Area, seen from above"), quantity(area(places), "m²", 1)]);
  if (end)
    facts.push(
      [t("Last point"), `${end[0].toFixed(2)}, ${end[1].toFixed(2)}`],
      [t("Its elevation"), quantity(end[2], "m", 2)],
    );
  return (
    <>
      <p class="hint">{t("Two points give a distance and a height, and three an area.")}</p>
      <Facts facts={facts} />
      <div>
        <Button onClick={begin}>{t("Measure again")}</Button>
      </div>
    </>
  );
}
