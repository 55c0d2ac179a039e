import { t } from "../i18n";
import { say } from "../i18n/authored";
import { quantity } from "../ui";
import type { Consultation, Tally } from "./model";

/** The count of a vote, as bars. */
export function Results({
  consultation,
  counts,
}: {
  consultation: Consultation;
  counts: NonNullable<Tally["counts"]>;
}) {
  const { variants } = consultation.content;
  const total = variants.reduce((sum, { id }) => sum + (counts[id] ?? 0), 0);
  return (
    <div class="stack results">
      <h3>{consultation.votePhase === "closed" ? t("participate.result") : t("participate.countSoFar")}</h3>
      {variants.map(({ id, name }) => {
        const share = (100 * (counts[id] ?? 0)) / Math.max(1, total);
        return (
          <div key={id}>
            <div class="row apart">
              <span>{say(name)}</span>
              <span>
                <strong>{quantity(share, "%")}</strong> ({quantity(counts[id] ?? 0)})
              </span>
            </div>
            <div class="result-bar" aria-hidden="true">
              <span style={{ width: `${share}%` }} />
            </div>
          </div>
        );
      })}
      <p class="hint">{t("participate.votesAll", { count: quantity(total) })}</p>
    </div>
  );
}
