import { Download } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import type { Api } from "../../api/types";
import { t } from "../../i18n";
import { Badge, Button, Notice, submitting, TextField, useAction } from "../../ui";
import { useWindowEvent } from "../../ui/useWindowEvent";
import type { Consultation } from "../model";
import { decisionNames, longDate } from "../words";
import { saveReceipt, takeCodeFromLink, withCode } from "./receipts";

type Outcome = Api["StatementOutcome"];

/** What has become of a statement, for whoever has its receipt. The receipt's QR code leads here. */
export function Lookup({ consultation: { id, timeZone } }: { consultation: Consultation }) {
  const [code, setCode] = useState("");
  const [found, setFound] = useState<Outcome & { code: string }>();
  const action = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const look = (typed: string) =>
    action.run(async () => {
      setFound(undefined);
      const outcome = await request<Outcome>(apiUrl`consultations/${id}/statements/outcome`, withCode(typed));
      setFound({ ...outcome, code: typed });
    });
  const follow = () => {
    const linked = takeCodeFromLink();
    if (!linked) return;
    setCode(linked);
    look(linked);
  };
  const first = useRef(follow);
  useEffect(() => first.current(), []);
  useWindowEvent("hashchange", follow);
  useEffect(() => heading.current?.focus(), [found]);

  return (
    <>
      <h2>{t("procedure.lookUpOutcome")}</h2>
      <form class="stack" onSubmit={submitting(() => look(code))}>
        <TextField
          label={t("procedure.codeOnReceipt")}
          required
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
          value={code}
          onText={setCode}
        />
        {action.error && <Notice tone="danger">{action.error}</Notice>}
        <div class="row">
          <Button type="submit">{t("procedure.lookUp")}</Button>
        </div>
      </form>
      {found && (
        <section class="stack">
          <h3 ref={heading} tabIndex={-1}>
            {t("procedure.statementReceived", { number: found.number, received: longDate(found.received, timeZone) })}
          </h3>
          {found.groups.length === 0 && <p>{t("procedure.noOutcomeYet")}</p>}
          {found.groups.map((group) => (
            <div key={group.id} class="variant stack">
              <div class="row apart">
                <strong>{group.title}</strong>
                <Badge tone={group.decision === "followed" ? "good" : "neutral"}>
                  {decisionNames()[group.decision]}
                </Badge>
              </div>
              {group.points.map((point) => (
                <blockquote key={point.id} class="point comment-text">
                  {point.text}
                </blockquote>
              ))}
              <p class="comment-text">{group.answer}</p>
            </div>
          ))}
          <div class="row">
            <Button onClick={() => action.run(() => saveReceipt(id, found.number, found.code))}>
              <Download aria-hidden />
              {t("procedure.saveReceipt")}
            </Button>
          </div>
        </section>
      )}
    </>
  );
}
