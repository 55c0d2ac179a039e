import { t } from "../i18n";
import { ChoiceField } from "../ui";
import type { Feedback } from "./useFeedback";

/** The rule that is tried while designing, and how many neighbours the design pushes below it. */
export function FeedbackNotice({ feedback: { rules, rule, setRule, answer, error, busy } }: { feedback: Feedback }) {
  const count = answer?.pushed.length;
  return (
    <div class="stack">
      <ChoiceField
        label={t("plan.checkedWhileDrawing")}
        value={rule ?? ""}
        options={rules.map(({ id, name }) => [id, name])}
        onChange={setRule}
      />
      <p class={`feedback ${count ? "pushing" : ""}`} aria-live="polite" aria-busy={busy}>
        {error ?? (count === undefined ? t("plan.computing") : t("plan.pushesNeighbours", { count }))}
      </p>
    </div>
  );
}
