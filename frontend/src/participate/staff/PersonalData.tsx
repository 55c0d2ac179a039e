import { Download } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { apiUrl, download, request } from "../../api/client";
import type { Api } from "../../api/types";
import { t } from "../../i18n";
import { say } from "../../i18n/authored";
import { Button, Checkbox, ConfirmButton, Notice, submitting, TextField, useAction } from "../../ui";
import { longDate } from "../words";

type Trace = Api["PersonalDataTrace"];

/** Finds one person's statements and comments in all consultations, to hand them over or to erase them. */
export function PersonalData({ timeZone }: { timeZone: string }) {
  const [person, setPerson] = useState("");
  const [found, setFound] = useState<Trace[]>([]);
  const [chosen, setChosen] = useState<string[]>([]);
  const [news, setNews] = useState("");
  const status = useRef<HTMLParagraphElement>(null);
  const action = useAction();
  const ids = new URLSearchParams(chosen.map((id) => ["id", id])).toString();

  const search = async () => {
    const traces = await request<Trace[]>(apiUrl`personal-data`, { headers: { Person: encodeURIComponent(person) } });
    setFound(traces);
    setChosen([]);
    setNews(t("procedure.foundCount", { count: traces.length }));
  };
  const erase = async () => {
    await request(`${apiUrl`personal-data`}?${ids}`, { method: "DELETE" });
    setFound(found.filter(({ id }) => !chosen.includes(id)));
    setChosen([]);
    setNews(t("procedure.erasedCount", { count: chosen.length }));
    status.current?.focus();
  };
  const label = ({ number, sender }: Trace) =>
    number === null ? t("procedure.commentBy", { sender }) : t("procedure.numberedFrom", { number, sender });

  return (
    <section class="card stack desk-card">
      <h2>{t("procedure.onePersonsData")}</h2>
      <form class="stack" onSubmit={submitting(() => action.run(search))}>
        <TextField
          label={t("procedure.nameOrAddress")}
          hint={t("procedure.searchesAll")}
          required
          autocomplete="off"
          maxLength={200}
          value={person}
          onText={setPerson}
        />
        <div class="row">
          <Button type="submit">{t("procedure.find")}</Button>
        </div>
      </form>
      <p ref={status} role="status" tabIndex={-1}>
        {news}
      </p>
      {found.map((trace) => (
        <div key={trace.id} class="variant stack">
          <Checkbox
            label={label(trace)}
            checked={chosen.includes(trace.id)}
            onChange={(on) => setChosen(on ? [...chosen, trace.id] : chosen.filter((id) => id !== trace.id))}
          />
          <p class="hint comment-text">
            {say(trace.consultation)} · {longDate(trace.received, timeZone)}
            {"\n"}
            {trace.excerpt}
          </p>
        </div>
      ))}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {chosen.length > 0 && (
        <div class="row">
          <Button onClick={() => action.run(() => download(`${apiUrl`personal-data/export`}?${ids}`, true))}>
            <Download aria-hidden />
            {t("procedure.exportChosen")}
          </Button>
          <ConfirmButton
            key={ids}
            label={t("procedure.eraseChosen")}
            question={t("procedure.eraseQuestion")}
            onConfirm={() => action.run(erase)}
          />
        </div>
      )}
    </section>
  );
}
