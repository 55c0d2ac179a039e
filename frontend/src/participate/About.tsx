import { Download, House } from "lucide-preact";
import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { languageOf, say } from "../i18n/authored";
import { Button, type Fact, Facts, fileSize, quantity } from "../ui";
import type { Figures } from "./model";
import { Montages } from "./Montages";
import { SitePlan, VariantPictures } from "./PlanPictures";
import { Prose } from "./Prose";
import { Studies } from "./Studies";
import type { PanelProps } from "./useExhibit";
import { longDate } from "./words";

function factsOf(figures: Figures | undefined): Fact[] {
  if (!figures) return [];
  const facts: Fact[] = [
    [t("participate.highestPoint"), quantity(figures.height, "m")],
    [t("participate.groundCovered"), quantity(10 * Math.round(figures.footprintArea / 10), "m²")],
  ];
  if (figures.floorArea > 0)
    facts.push([t("participate.areaAllFloors"), quantity(10 * Math.round(figures.floorArea / 10), "m²")]);
  const demolished: Fact = [t("participate.buildingsDemolished"), quantity(figures.demolished.length)];
  return [...(figures.added.length > 0 ? facts : []), ...(figures.demolished.length > 0 ? [demolished] : [])];
}

/** What is planned: the text, the variants, the dates and the documents. */
export function About({ consultation, exhibit, onHome }: PanelProps & { onHome: () => void }) {
  const { id, content, outline, documents } = consultation;
  return (
    <>
      <p class="lead" lang={languageOf(content.summary)}>
        {say(content.summary)}
      </p>
      <Button kind="primary" onClick={onHome}>
        <House aria-hidden /> {t("participate.whatDoesMean")}
      </Button>
      {!exhibit.has3d && <SitePlan consultation={consultation} exhibit={exhibit} />}
      <h2>{content.variants.length > 1 ? t("participate.variants") : t("participate.design")}</h2>
      {content.variants.map(({ id, name, description }) => (
        <section key={id} class={exhibit.has3d && exhibit.shown === id ? "variant shown stack" : "variant stack"}>
          <div class="row apart">
            <h3 lang={languageOf(name)}>{say(name)}</h3>
            {exhibit.has3d && (
              <Button
                aria-pressed={exhibit.shown === id}
                aria-label={t("participate.showD", { name: say(name) })}
                onClick={() => {
                  exhibit.show(id);
                  exhibit.reveal();
                }}
              >
                {t("participate.showInD")}
              </Button>
            )}
          </div>
          <Prose text={description} />
          {!exhibit.has3d && <VariantPictures consultation={consultation} variant={id} />}
          <Facts facts={factsOf(outline.variants.find((figures) => figures.id === id))} />
        </section>
      ))}
      {exhibit.has3d && <SitePlan consultation={consultation} exhibit={exhibit} />}
      <Montages consultation={consultation} />
      <Prose text={content.description} />
      {content.events.length > 0 && (
        <>
          <h2>{t("participate.dates")}</h2>
          <ol class="dates">
            {content.events.map(({ date, title }, index) => (
              <li key={index}>
                <time dateTime={date}>{longDate(date)}</time>
                <span lang={languageOf(title)}>{say(title)}</span>
              </li>
            ))}
          </ol>
        </>
      )}
      <Studies consultation={consultation} studies={exhibit.plan?.studies ?? []} />
      {documents.length > 0 && (
        <>
          <h2>{t("common.documents")}</h2>
          <ul class="documents">
            {documents.map((document) => (
              <li key={document.id}>
                <Download aria-hidden />
                <a href={apiUrl`consultations/${id}/documents/${document.id}`}>{document.name}</a>
                <span class="hint">{fileSize(document.bytes)}</span>
              </li>
            ))}
          </ul>
        </>
      )}
      {exhibit.plan && exhibit.plan.credits.length > 0 && (
        <p class="hint">{t("procedure.dataOfPictures", { credits: exhibit.plan.credits.join(" · ") })}</p>
      )}
      {consultation.generated && <p class="hint">{t("participate.demonstrationTownPlans")}</p>}
    </>
  );
}
