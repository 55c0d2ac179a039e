import { Plus, X } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { language, t } from "../../i18n";
import { Button, IconButton, Notice, Segmented, submitting, useAction } from "../../ui";
import { Confirm } from "../Confirm";
import type { Consultation, Content, Text } from "../model";
import { DateField, dayIn, NO_TEXT, replaced, TextField, type PartProps } from "./fields";
import { Rules } from "./Rules";
import { Variants } from "./Variants";

interface EditorProps {
  consultation: Consultation;
  /** It stays in the page, so that nothing typed is lost on another tab. */
  hidden: boolean;
  onSaved: () => void;
}

/** A consultation's texts, variants, dates and rules, and the step from draft to public. */
export function Editor({ consultation, hidden, onSaved }: EditorProps) {
  const url = apiUrl`consultations/${consultation.id}`;
  const [saved, setSaved] = useState(consultation);
  const [content, setContent] = useState(consultation.content);
  const [refresh, setRefresh] = useState(false);
  const [lang, setLang] = useState<keyof Text>(language);
  const action = useAction(onSaved);
  const unsaved = content !== saved.content || refresh;
  useEffect(() => {
    const warn = (event: Event) => unsaved && event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  const save = (published: boolean) =>
    action.run(async () => {
      const next = await request<Consultation>(url, {
        method: "PATCH",
        body: { version: saved.version, content, published, refresh },
      });
      setSaved(next);
      setContent((now) => (now === content ? next.content : now));
      setRefresh(false);
    });
  const remove = () =>
    action.run(() => request(url, { method: "DELETE" }).then(() => location.assign("participate?desk")));
  const change = (part: Partial<Content>) => setContent((last) => ({ ...last, ...part }));
  const part = { content, lang, change };

  return (
    <form class="stack" hidden={hidden} onSubmit={submitting(() => save(saved.published))}>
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
      {!saved.published && (
        <Confirm
          label={t("Delete this consultation")}
          question={t("Delete it with its comments, votes and documents?")}
          onSure={remove}
        />
      )}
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
