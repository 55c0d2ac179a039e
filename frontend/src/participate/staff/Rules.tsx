import { Plus, X } from "lucide-preact";
import { t } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import { AuthoredField, Button, Checkbox, Field, IconButton } from "../../ui";
import type { Content } from "../model";
import { PeriodFields, replaced, usualPeriod, type PartProps } from "./fields";

/** When and how people comment and vote. */
export function Rules({ content, lang, change, timeZone }: PartProps & { timeZone: string }) {
  const { comments, categories, vote } = content;
  const usual = usualPeriod(timeZone);
  const setVoting = (voting: Content["voting"]) => change({ voting, vote: voting === "none" ? null : (vote ?? usual) });
  return (
    <>
      <section class="card stack desk-card" aria-label={t("common.comments")}>
        <h2>{t("common.comments")}</h2>
        <Checkbox
          label={t("participate.peopleCanComment")}
          checked={Boolean(comments)}
          onChange={(on) => change({ comments: on ? usual : null })}
        />
        {comments && (
          <>
            <PeriodFields period={comments} onChange={(period) => change({ comments: period })} />
            <Field label={t("participate.moderation")}>
              <select
                value={content.moderation}
                onChange={(event) => change({ moderation: event.currentTarget.value as Content["moderation"] })}
              >
                <option value="before">{t("participate.beforeCommentShown")}</option>
                <option value="after">{t("participate.afterCommentShown")}</option>
              </select>
            </Field>
            <div class="desk-topics">
              {categories.map((category, index) => (
                <div key={category.id} class="desk-line">
                  <AuthoredField
                    label={t("participate.topic2", { number: index + 1 })}
                    lang={lang}
                    value={category.name}
                    onChange={(name) => change({ categories: replaced(categories, index, { ...category, name }) })}
                  />
                  <IconButton
                    label={t("participate.removeTopic")}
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
                <Plus aria-hidden /> {t("participate.addTopic")}
              </Button>
            </div>
          </>
        )}
      </section>
      <section class="card stack desk-card" aria-label={t("participate.vote")}>
        <h2>{t("participate.vote")}</h2>
        <Field
          label={t("participate.whoCanVote")}
          hint={content.voting === "code" ? t("participate.printCodesUnder") : t("participate.anyoneCanVote")}
        >
          <select
            value={content.voting}
            onChange={(event) => setVoting(event.currentTarget.value as Content["voting"])}
          >
            <option value="none">{t("participate.nobodyNoVote")}</option>
            <option value="browser">{t("participate.anyoneOncePer")}</option>
            <option value="code">{t("participate.thoseSingleUse")}</option>
          </select>
        </Field>
        {vote && (
          <>
            <PeriodFields period={vote} onChange={(period) => change({ vote: period })} />
            <Checkbox
              label={t("participate.showCountBefore")}
              checked={content.liveResults}
              onChange={(liveResults) => change({ liveResults })}
            />
          </>
        )}
      </section>
    </>
  );
}
