import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Facts, Notice, Progress, submitting, TextField, useAction } from "../ui";
import type { DatasetProps } from "./model";
import { WorldMap } from "./WorldMap";

type Landing = Api["Landing"];

function degrees({ longitude, latitude }: Landing): string {
  return t("admin.degreesOfPlace", {
    latitude: Math.abs(latitude),
    longitude: Math.abs(longitude),
    south: latitude < 0 ? "yes" : "no",
    west: longitude < 0 ? "yes" : "no",
  });
}

/** Where the dataset lies on the globe. Another system can be tried on the map, and then taken. */
export function Whereabouts({ dataset, onChanged }: DatasetProps) {
  const [typed, setTyped] = useState("");
  const [tried, setTried] = useState("");
  const { value, error } = useResource<Landing>(apiUrl`datasets/${dataset.id}/place?crs=${tried}`);
  const action = useAction(onChanged);
  const landing = error === undefined ? value : undefined;
  const isOther = landing !== undefined && landing.crs !== dataset.crs;
  // The time zones of the open sea have no country.
  const isAtSea = !isOther && Boolean(dataset.timeZone?.startsWith("Etc/GMT"));
  const take = () =>
    action.run(() => request(apiUrl`datasets/${dataset.id}/place`, { method: "PUT", body: { crs: landing?.crs } }));
  return (
    <section class="card stack admin-card">
      <h3>{isOther ? t("admin.whereItWouldLie") : t("admin.whereItLies")}</h3>
      {!value && error === undefined && <Progress label={t("admin.drawingPlan")} />}
      {landing && (
        <>
          {!landing.fits && <Notice tone="warning">{t("admin.outsideSystemsArea")}</Notice>}
          {landing.fits && isAtSea && <Notice tone="warning">{t("admin.liesAtSea")}</Notice>}
          <WorldMap {...landing} />
          <Facts
            facts={[
              [t("admin.middleOfDataset"), degrees(landing)],
              [t("common.coordinateSystem"), `${landing.name} (${landing.crs})`],
              [t("admin.systemMeantFor"), landing.area.name],
            ]}
          />
        </>
      )}
      {!dataset.published && (
        <form onSubmit={submitting(() => setTried(typed))}>
          <TextField
            label={t("admin.tryAnotherSystem")}
            hint={t("admin.tryAnotherSystemHint")}
            spellcheck={false}
            placeholder="EPSG:25832"
            value={typed}
            onText={setTyped}
          />
        </form>
      )}
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {isOther && (
        <div class="row">
          <Button kind="primary" disabled={action.busy} onClick={take}>
            {t("admin.useThisSystem", { crs: landing.crs })}
          </Button>
        </div>
      )}
    </section>
  );
}
