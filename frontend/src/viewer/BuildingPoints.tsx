import { useEffect, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import { useResource } from "../api/useResource";
import type { City } from "../city/City";
import { COLOURINGS } from "../city/colouring";
import type { LaserPoint } from "../city/laserPoints";
import { Legend } from "../city/Legend";
import { t } from "../i18n";
import { Button, Notice, Progress } from "../ui";

/** Each point has a distance, so the last swatch is not needed. */
const LEGEND = {
  ...COLOURINGS.fit,
  title: t("common.distanceFromPoint"),
  swatches: COLOURINGS.fit.swatches.slice(0, -1),
};

/** Lays the points that a building was made from over it, once the visitor asks for them. */
export function BuildingPoints({ city, dataset, building }: { city: City; dataset: string; building: string }) {
  const [open, setOpen] = useState(false);
  const { value, error } = useResource<LaserPoint[]>(
    open ? apiUrl`datasets/${dataset}/buildings/${building}/points` : undefined,
  );
  useEffect(() => value && city.showLaserPoints(value), [city, value]);
  return (
    <>
      <Button onClick={() => setOpen(!open)}>{open ? t("viewer.hideLaserPoints") : t("viewer.showLaserPoints")}</Button>
      {open && !value && error === undefined && <Progress label={t("common.loadingPoints")} />}
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value && <Legend colouring={LEGEND} />}
    </>
  );
}
