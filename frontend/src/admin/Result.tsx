import { ExternalLink } from "lucide-preact";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { type Fact, Facts, Notice, quantity } from "../ui";
import { changesInWords } from "./model";

const GRADES = [
  { key: "good", label: t("admin.good"), meaning: t("admin.roofFitsSurvey") },
  { key: "check", label: t("admin.check"), meaning: t("admin.roofButDeserves") },
  { key: "fallback", label: t("common.simplified"), meaning: t("admin.plainBlockOutline") },
] as const;

function factsOf({ medianRmse, crs, lods, revision, changes }: Dataset): Fact[] {
  const facts: Fact[] = [
    [t("common.coordinateSystem"), crs ?? ""],
    [t("admin.levelsDetail"), lods.join(", ")],
  ];
  if (medianRmse !== null) facts.unshift([t("admin.medianDistanceFrom"), quantity(medianRmse, "m", 2)]);
  if (changes) facts.push([t("admin.revision", { revision }), changesInWords(changes)]);
  return facts;
}

/** How the import turned out. */
export function Result({ dataset }: { dataset: Dataset }) {
  const grades = GRADES.map((grade) => ({ ...grade, buildings: dataset.quality[grade.key] ?? 0 }));
  return (
    <section class="card stack admin-card">
      <div class="admin-heading">
        <h3>{t("common.buildingCount", { count: dataset.buildings })}</h3>
        <a class="button" href={`./?dataset=${encodeURIComponent(dataset.id)}`} target="_blank" rel="noopener">
          {dataset.published ? t("common.openViewer") : t("admin.previewViewer")} <ExternalLink />
        </a>
      </div>
      <p>
        <a href={`changes?dataset=${encodeURIComponent(dataset.id)}`}>{t("admin.compareLaterFlight")}</a>
        {!dataset.mesh && (
          <>
            {" · "}
            <a href={`edit?dataset=${encodeURIComponent(dataset.id)}`}>{t("admin.repairRoofs")}</a>
          </>
        )}
      </p>
      {dataset.medianRmse !== null && grades.some(({ buildings }) => buildings > 0) && (
        <>
          <div class="quality-bar" aria-hidden="true">
            {grades.map(
              ({ key, buildings }) => buildings > 0 && <span key={key} class={key} style={{ flexGrow: buildings }} />,
            )}
          </div>
          <ul class="quality-legend" aria-label={t("admin.quality")}>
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
      {dataset.generated && <Notice>{t("admin.townGeneratedNo")}</Notice>}
      {dataset.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
    </section>
  );
}
