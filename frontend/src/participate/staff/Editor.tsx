import { Plus, X } from "lucide-preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { language, t } from "../../i18n";
import { Button, IconButton, Notice, Segmented, submitting } from "../../ui";
import type { Consultation, Text } from "../model";
import { Conflict } from "./Conflict";
import { DeleteConsultation } from "./DeleteConsultation";
import { DateField, dayIn, NO_TEXT, replaced, TextField, type PartProps } from "./fields";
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
  const [lang, setLang] = useState<keyof Text>(language);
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
        <h2>{t("What is planned")}</h2>
        <Segmented
          label={t("Language of the texts")}
          hint={t("One language is enough. Where one is empty, visitors see the other.")}
          options={[
            { value: "en", label: "English" },
            { value: "de", label: "Deutsch" },
          ]}
          value={lang}
          onChange={setLang}
        />
        <TextField label={t("Title")} lang={lang} value={content.title} onChange={(title) => change({ title })} />
        <TextField
          label={t("Summary")}
          lang={lang}
          rows={3}
          longest={1000}
          value={content.summary}
          onChange={(summary) => change({ summary })}
        />
        <TextField
          label={t("Description")}
          hint={t("Begin a line with “# ” for a heading, or with “- ” for a list.")}
          lang={lang}
          rows={9}
          longest={20_000}
          value={content.description}
          onChange={(description) => change({ description })}
        />
      </section>
      <Variants {...part} consultation={saved} refresh={refresh} onRefresh={setRefresh} />
      <Dates {...part} timeZone={saved.timeZone} />
      <Rules {...part} timeZone={saved.timeZone} />
      {!saved.datasetPublished && (
        <Notice tone="warning">
          {t(
            "The city model is private. The public sees this consultation only once an administrator has published the model too.",
          )}
        </Notice>
      )}
      {!saved.published && <DeleteConsultation id={saved.id} onDeleted={leave} />}
      {conflict && <Conflict paths={conflict.paths} theirs={edit.base} onTake={takeTheirs} />}
      <div class="card stack desk-save">
        {action.error && <Notice tone="danger">{action.error}</Notice>}
        <div class="row">
          <Button kind={saved.published ? "primary" : "plain"} type="submit" disabled={action.busy}>
            {t("Save")}
          </Button>
          <Button
            kind={saved.published ? "plain" : "primary"}
            disabled={action.busy}
            onClick={() => save(!saved.published)}
          >
            {saved.published ? t("Make it a draft") : t("Publish")}
          </Button>
          {unsaved && (
            <Button kind="quiet" onClick={discard}>
              {t("Discard my changes")}
            </Button>
          )}
          <span class="hint" role="status">
            {unsaved ? t("Not saved yet.") : t("All is saved.")}
          </span>
        </div>
      </div>
    </form>
  );
}

function Dates({ content: { events }, lang, change, timeZone }: PartProps & { timeZone: string }) {
  return (
    <section class="card stack desk-card">
      <h2>{t("Dates")}</h2>
      {events.map((event, index) => (
        <div key={index} class="desk-line">
          <DateField
            label={t("Day")}
            value={event.date}
            onChange={(date) => change({ events: replaced(events, index, { ...event, date }) })}
          />
          <TextField
            label={t("What happens")}
            lang={lang}
            value={event.title}
            onChange={(title) => change({ events: replaced(events, index, { ...event, title }) })}
          />
          <IconButton label={t("Remove this date")} onClick={() => change({ events: replaced(events, index) })}>
            <X />
          </IconButton>
        </div>
      ))}
      <div class="row">
        <Button onClick={() => change({ events: [...events, { date: dayIn(timeZone), title: NO_TEXT }] })}>
          <Plus aria-hidden /> {t("Add a date")}
        </Button>
      </div>
    </section>
  );
}
