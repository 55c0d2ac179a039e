import { Plus, X } from "lucide-preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { language, t } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import { AuthoringLanguage, Button, IconButton, Notice, submitting, AuthoredField } from "../../ui";
import type { Consultation } from "../model";
import { Conflict } from "./Conflict";
import { DeleteConsultation } from "./DeleteConsultation";
import { DateField, dayIn, replaced, type PartProps } from "./fields";
import { ProcedureRules } from "./ProcedureRules";
import { Rules } from "./Rules";
import { useEditing } from "./useEditing";
import { Variants } from "./Variants";

interface EditorProps {
  consultation: Consultation;
  /** It stays in the page, so that nothing typed is lost on another tab. */
  hidden: boolean;
  onSaved: () => void;
}

/** A consultation's texts, variants, dates and rules, and the step from draft to public. */
export function Editor({ consultation, hidden, onSaved }: EditorProps) {
  const {
    stored: saved,
    edit,
    unsaved,
    action,
    change,
    setRefresh,
    save,
    takeTheirs,
    discard,
  } = useEditing(consultation, onSaved);
  const { content, refresh, conflict } = edit;
  const [lang, setLang] = useState(language);
  // Closing the tab is the one thing that the text does not survive.
  useLayoutEffect(() => {
    const warn = (event: Event) => unsaved && event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  const leave = () => {
    discard();
    // After the warning above is gone.
    setTimeout(() => location.assign("participate?desk"));
  };
  const part = { content, lang, change };

  return (
    <form class="stack" hidden={hidden} onSubmit={submitting(() => save())}>
      <section class="card stack desk-card">
        <h2>{t("participate.whatPlanned")}</h2>
        <AuthoringLanguage value={lang} onChange={setLang} />
        <AuthoredField
          label={t("common.title")}
          lang={lang}
          value={content.title}
          onChange={(title) => change({ title })}
        />
        <AuthoredField
          label={t("participate.summary2")}
          lang={lang}
          rows={3}
          longest={1000}
          value={content.summary}
          onChange={(summary) => change({ summary })}
        />
        <AuthoredField
          label={t("participate.description2")}
          hint={t("participate.beginLineHeading")}
          lang={lang}
          rows={9}
          longest={20_000}
          value={content.description}
          onChange={(description) => change({ description })}
        />
      </section>
      <Variants {...part} consultation={saved} refresh={refresh} onRefresh={setRefresh} />
      <Dates {...part} timeZone={saved.timeZone} />
      <ProcedureRules {...part} timeZone={saved.timeZone} />
      <Rules {...part} timeZone={saved.timeZone} />
      {!saved.datasetPublished && <Notice tone="warning">{t("participate.cityModelPrivate")}</Notice>}
      {!saved.published && <DeleteConsultation id={saved.id} onDeleted={leave} />}
      {conflict && <Conflict paths={conflict.paths} theirs={edit.base} onTake={takeTheirs} />}
      <div class="card stack desk-save">
        {action.error && <Notice tone="danger">{action.error}</Notice>}
        <div class="row">
          <Button kind={saved.published ? "primary" : "plain"} type="submit" disabled={action.busy}>
            {t("common.save")}
          </Button>
          <Button
            kind={saved.published ? "plain" : "primary"}
            disabled={action.busy}
            onClick={() => save(!saved.published)}
          >
            {saved.published ? t("participate.makeDraft") : t("common.publish")}
          </Button>
          {unsaved && (
            <Button kind="quiet" onClick={discard}>
              {t("participate.discardMyChanges")}
            </Button>
          )}
          <span class="hint" role="status">
            {unsaved ? t("participate.notSavedYet") : t("participate.allSaved")}
          </span>
        </div>
      </div>
    </form>
  );
}

function Dates({ content: { events }, lang, change, timeZone }: PartProps & { timeZone: string }) {
  return (
    <section class="card stack desk-card">
      <h2>{t("participate.dates")}</h2>
      {events.map((event, index) => (
        <div key={index} class="desk-line">
          <DateField
            label={t("participate.day")}
            value={event.date}
            onChange={(date) => change({ events: replaced(events, index, { ...event, date }) })}
          />
          <AuthoredField
            label={t("participate.whatHappens")}
            lang={lang}
            value={event.title}
            onChange={(title) => change({ events: replaced(events, index, { ...event, title }) })}
          />
          <IconButton label={t("participate.removeDate")} onClick={() => change({ events: replaced(events, index) })}>
            <X />
          </IconButton>
        </div>
      ))}
      <div class="row">
        <Button onClick={() => change({ events: [...events, { date: dayIn(timeZone), title: NO_TEXT }] })}>
          <Plus aria-hidden /> {t("participate.addDate")}
        </Button>
      </div>
    </section>
  );
}
