import { Plus, X } from "lucide-preact";
import { t } from "../../i18n";
import { Button, Field, IconButton } from "../../ui";
import type { Content, Period } from "../model";
import { Check, DateField, dayIn, NO_TEXT, replaced, TextField, type PartProps } from "./fields";

const USUAL_DAYS = 30;

function PeriodFields({ period, onChange }: { period: Period; onChange: (period: Period) => void }) {
  return (
    <div class="pair">
      <DateField label={t("First day")} value={period.from} onChange={(from) => onChange({ ...period, from })} />
      <DateField label={t("Last day")} value={period.until} onChange={(until) => onChange({ ...period, until })} />
    </div>
  );
}

/** When and how people comment and vote. */
export function Rules({ content, lang, change, timeZone }: PartProps & { timeZone: string }) {
  const { comments, categories, vote } = content;
  const usual = { from: dayIn(timeZone), until: dayIn(timeZone, USUAL_DAYS) };
  const setVoting = (voting: Content["voting"]) => change({ voting, vote: voting === "none" ? null : (vote ?? usual) });
  return (
    <>
      <section class="card stack desk-card" aria-label={t("Comments")}>
        <h2>{t("Comments")}</h2>
        <Check
          label={t("People can comment")}
          checked={Boolean(comments)}
          onChange={(on) => change({ comments: on ? usual : null })}
        />
        {comments && (
          <>
            <PeriodFields period={comments} onChange={(period) => change({ comments: period })} />
            <Field label={t("Moderation")}>
              <select
                value={content.moderation}
                onChange={(event) => change({ moderation: event.currentTarget.value as Content["moderation"] })}
              >
                <option value="before">{t("Before a comment is shown")}</option>
                <option value="after">{t("After a comment is shown")}</option>
              </select>
            </Field>
            <div class="desk-topics">
              {categories.map((category, index) => (
                <div key={category.id} class="desk-line">
                  <TextField
                    label={t("Topic {number}", { number: index + 1 })}
                    lang={lang}
                    value={category.name}
                    onChange={(name) => change({ categories: replaced(categories, index, { ...category, name }) })}
                  />
                  <IconButton
                    label={t("Remove this topic")}
                    onClick={() => change({ categories: replaced(categories, index) })}
                  >
                    <X />
                  </IconButton>
                </div>
              ))}
            </div>
            <div class="row">
              <Button
                onClick={() => change({ categories: [...categories, { id: `topic-${Date.now()}`, name: NO_TEXT }] })}
              >
                <Plus aria-hidden /> {t("Add a topic")}
              </Button>
            </div>
          </>
        )}
      </section>
      <section class="card stack desk-card" aria-label={t("Vote")}>
        <h2>{t("Vote")}</h2>
        <Field
          label={t("Who can vote")}
          hint={
            content.voting === "code"
              ? t("Print the codes under “Files”.")
              : t("Anyone can vote again in another browser. Where the result matters, use codes.")
          }
        >
          <select
            value={content.voting}
            onChange={(event) => setVoting(event.currentTarget.value as Content["voting"])}
          >
            <option value="none">{t("Nobody: there is no vote")}</option>
            <option value="browser">{t("Anyone, once per browser")}</option>
            <option value="code">{t("Those with a single-use code")}</option>
          </select>
        </Field>
        {vote && (
          <>
            <PeriodFields period={vote} onChange={(period) => change({ vote: period })} />
            <Check
              label={t("Show the count before the vote has ended")}
              checked={content.liveResults}
              onChange={(liveResults) => change({ liveResults })}
            />
          </>
        )}
      </section>
    </>
  );
}
