import { ExternalLink } from "lucide-preact";
import { t } from "../i18n";
import { count, type Fact, Facts, Notice, quantity } from "../ui";
import { changesInWords, type ManagedDataset } from "./model";

const GRADES = [
  { key: "good", label: t("Good"), meaning: t("The roof fits the survey.") },
  { key: "check", label: t("To check"), meaning: t("It has a roof, but deserves a look.") },
  { key: "fallback", label: t("Simplified"), meaning: t("A plain block, or the outline alone.") },
] as const;

function factsOf({ medianRmse, crs, lods, revision, changes }: ManagedDataset): Fact[] {
  const facts: Fact[] = [
    [t("Coordinate system"), crs ?? ""],
    [t("Levels of detail"), lods.join(", ")],
  ];
  if (medianRmse !== null) facts.unshift([t("Median distance from model to survey"), quantity(medianRmse, "m", 2)]);
  if (changes) facts.push([t("Revision {revision}", { revision }), changesInWords(changes)]);
  return facts;
}

/** How the import turned out. */
export function Result({ dataset }: { dataset: ManagedDataset }) {
  const grades = GRADES.map((grade) => ({ ...grade, buildings: dataset.quality[grade.key] ?? 0 }));
  return (
    <section class="card stack admin-card">
      <div class="admin-heading">
        <h3>{count(dataset.buildings, "building")}</h3>
        <a class="button" href={`./?dataset=${encodeURIComponent(dataset.id)}`} target="_blank" rel="noopener">
          {dataset.published ? t("Open in the viewer") : t("Preview in the viewer")} <ExternalLink />
        </a>
      </div>
      <p>
        <a href={`changes?dataset=${encodeURIComponent(dataset.id)}`}>{t("Compare a later flight")}</a>
        {!dataset.mesh && (
          <>
            {" · "}
            <a href={`edit?dataset=${encodeURIComponent(dataset.id)}`}>{t("Repair roofs")}</a>
          </>
        )}
      </p>
      {grades.some(({ buildings }) => buildings > 0) && (
        <>
          <div class="quality-bar" aria-hidden="true">
            {grades.map(
              ({ key, buildings }) => buildings > 0 && <span key={key} class={key} style={{ flexGrow: buildings }} />,
            )}
          </div>
          <ul class="quality-legend" aria-label={t("Quality")}>
            {grades.map(({ key, label, meaning, buildings }) => (
              <li key={key} class={key}>
                <strong>
                  {label}: {quantity(buildings)}
                </strong>
                <span class="hint">{meaning}</span>
              </li>
            ))}
          </ul>
        </>
      )}
      <Facts facts={factsOf(dataset)} />
      {dataset.generated && <Notice>{t("This town is generated. It is no real place.")}</Notice>}
      {dataset.notes.map((note) => (
        <Notice key={note}>{t(note)}</Notice>
      ))}
    </section>
  );
}
