import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { language, t } from "../i18n";
import { Picture, Segmented } from "../ui";
import { TODAY, type Consultation } from "./model";
import type { PanelProps } from "./useExhibit";
import { nameOfVariant } from "./words";

/** What the colours of a map mean. */
export function MapLegend({ keys }: { keys: readonly { colour: string; label: string }[] }) {
  if (keys.length === 0) return null;
  return (
    <ul class="map-legend" aria-label={t("procedure.legend")}>
      {keys.map(({ colour, label }) => (
        <li key={colour + label}>
          <span style={{ background: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

/** The site from above, among its streets, with the plan's boundary and zoning. */
export function SitePlan({ consultation, exhibit: { shown, show, plan } }: PanelProps) {
  const states = [TODAY, ...consultation.content.variants.map(({ id }) => id)];
  const name = nameOfVariant(consultation, shown);
  const zones = plan?.zones.map(({ colour, name }) => ({ colour, label: name })) ?? [];
  return (
    <section class="stack">
      <h2>{t("procedure.sitePlan")}</h2>
      <Segmented
        label={t("procedure.shownInPlan")}
        options={states.map((id) => ({ value: id, label: nameOfVariant(consultation, id) }))}
        value={shown}
        onChange={show}
      />
      <Picture
        class="site-picture"
        src={apiUrl`consultations/${consultation.id}/pictures/${shown}/plan.jpg?lang=${language}`}
        width={1200}
        height={900}
        loading="lazy"
        alt={t("procedure.sitePlanOf", { name })}
      />
      <MapLegend keys={zones} />
      <p class="hint">
        {t("procedure.newAreBlue")} {plan?.boundary && t("procedure.dashedIsBoundary")}
      </p>
    </section>
  );
}

/** A variant from above and from the street, or the same views of today. */
export function VariantPictures({ consultation, variant }: { consultation: Consultation; variant: string }) {
  const [state, setState] = useState(variant);
  const name = nameOfVariant(consultation, state);
  const views = [
    ["above", t("procedure.fromAboveOf", { name })],
    ["street", t("procedure.fromStreetOf", { name })],
  ] as const;
  return (
    <>
      <div class="window-views">
        {views.slice(0, consultation.outline.standpoints.length > 0 ? 2 : 1).map(([view, alt]) => (
          <Picture
            key={view}
            class="site-picture"
            src={apiUrl`consultations/${consultation.id}/pictures/${state}/${view}.jpg`}
            width={880}
            height={550}
            loading="lazy"
            alt={alt}
          />
        ))}
      </div>
      <Segmented
        label={t("procedure.picturesAtEquinox")}
        options={[
          { value: TODAY, label: t("common.today") },
          { value: variant, label: t("procedure.planned") },
        ]}
        value={state}
        onChange={setState}
      />
    </>
  );
}
