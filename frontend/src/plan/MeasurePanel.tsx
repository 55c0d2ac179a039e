import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Facts, quantity, type Fact } from "../ui";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";
import type { Workspace } from "./Workspace";
import { area, distance, sides } from "./geometry";
import type { Place } from "./model";

/** Distance, height and area along the places that are clicked. */
export function MeasurePanel({ workspace: { sketch, overlay } }: { workspace: Workspace }) {
  const [finished, setFinished] = useState<Place[]>([]);
  const path: SketchRequest = { id: "measure", shape: "path", hint: t("plan.clickGroundRoofs"), onDone: setFinished };
  const begin = () => sketch.begin(path);
  useUnfinishedSketch(sketch, path);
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
        t("plan.distance"),
        quantity(
          sides(places).reduce((sum, [a, b]) => sum + Math.hypot(distance(a, b), b[2] - a[2]), 0),
          "m",
          2,
        ),
      ],
      [
        t("plan.seenFromAbove"),
        quantity(
          sides(places).reduce((sum, [a, b]) => sum + distance(a, b), 0),
          "m",
          2,
        ),
      ],
      [t("plan.heightFirstLast"), quantity(end[2] - start[2], "m", 2)],
    );
  }
  if (places.length > 2) facts.push([t("plan.areaSeenFrom"), quantity(area(places), "m²", 1)]);
  if (end)
    facts.push(
      [t("plan.lastPoint"), `${end[0].toFixed(2)}, ${end[1].toFixed(2)}`],
      [t("plan.elevation"), quantity(end[2], "m", 2)],
    );
  return (
    <>
      <p class="hint">{t("plan.twoPointsGive")}</p>
      <Facts facts={facts} />
      <div>
        <Button onClick={begin}>{t("plan.measureAgain")}</Button>
      </div>
    </>
  );
}
