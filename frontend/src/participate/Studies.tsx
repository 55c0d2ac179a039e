import { Download } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { language, t } from "../i18n";
import { Button, ChoiceField, Notice, Picture } from "../ui";
import type { Consultation, Study } from "./model";
import { MapLegend } from "./PlanPictures";
import { nameOfVariant } from "./words";

export function studyName(consultation: Consultation, { title, variant }: Pick<Study, "title" | "variant">): string {
  return [title, nameOfVariant(consultation, variant)].filter(Boolean).join(" · ");
}

/** The planners' studies, each with its report and its maps. */
export function Studies({ consultation, studies }: { consultation: Consultation; studies: readonly Study[] }) {
  if (studies.length === 0) return null;
  return (
    <>
      <h2>{t("procedure.studies")}</h2>
      {studies.map((study) => (
        <One key={study.id} consultation={consultation} study={study} />
      ))}
    </>
  );
}

function One({ consultation, study }: { consultation: Consultation; study: Study }) {
  const [open, setOpen] = useState(false);
  const [number, setNumber] = useState(0);
  const url = apiUrl`consultations/${consultation.id}/studies/${study.id}`;
  const map = study.maps[number];
  return (
    <section class="variant stack">
      <h3>{studyName(consultation, study)}</h3>
      {study.outdated && <Notice tone="warning">{t("procedure.studyOutdated")}</Notice>}
      <p>{study.summary}</p>
      <div class="row">
        {map && (
          <Button aria-expanded={open} onClick={() => setOpen(!open)}>
            {open ? t("procedure.hideMaps") : t("procedure.showMaps", { count: study.maps.length })}
          </Button>
        )}
        <a class="button away" href={`${url}/report?lang=${language}`}>
          <Download aria-hidden />
          {t("participate.reportPdf")}
        </a>
      </div>
      {open && map && (
        <>
          {study.maps.length > 1 && (
            <ChoiceField
              label={t("procedure.map")}
              value={String(number)}
              options={study.maps.map(({ title }, index) => [String(index), title])}
              onChange={(value) => setNumber(Number(value))}
            />
          )}
          <Picture class="site-picture" src={`${url}/maps/${number}`} alt={map.title} />
          {map.caption && <p class="hint">{map.caption}</p>}
          <MapLegend keys={map.legend} />
        </>
      )}
    </section>
  );
}
