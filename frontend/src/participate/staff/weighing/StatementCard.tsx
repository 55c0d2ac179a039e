import { Download, Scissors } from "lucide-preact";
import { useRef } from "preact/hooks";
import { apiUrl, request, saveBlob, send } from "../../../api/client";
import { t } from "../../../i18n";
import { Badge, Button, fileSize, Notice, useAction, useUnsaved } from "../../../ui";
import type { Consultation, Group, Receipt, Statement } from "../../model";
import { dateAndTime, decisionNames, longDate } from "../../words";
import { PointForm, type PointDraft } from "./PointForm";
import { PointLine } from "./PointLine";

interface StatementCardProps {
  consultation: Consultation;
  statement: Statement;
  groups: readonly Group[];
  onChanged: () => void;
  onReceipt: (receipt: Receipt) => void;
}

/** A statement, and the points that have been taken from it. */
export function StatementCard({
  consultation: { id, timeZone },
  statement,
  groups,
  onChanged,
  onReceipt,
}: StatementCardProps) {
  const { number, organisation, name, address, email, text, attachments, received, paper, erased } = statement;
  const [draft, setDraft] = useUnsaved<PointDraft>(`split.${statement.id}`);
  const action = useAction();
  const card = useRef<HTMLElement>(null);
  const url = apiUrl`consultations/${id}/statements/${statement.id}`;
  const points = groups
    .flatMap((group) =>
      group.points.filter((point) => point.statement === statement.id).map((point) => ({ point, group })),
    )
    .sort((a, b) => a.point.label.localeCompare(b.point.label, undefined, { numeric: true }));

  /** What is marked in the text, or else its first paragraph that no point quotes yet. */
  const take = () => {
    const marked = getSelection();
    const own =
      marked && card.current?.querySelector(".statement-text")?.contains(marked.anchorNode)
        ? marked.toString().trim()
        : "";
    const next = text.split(/\n+/).find((part) => !points.some(({ point }) => point.text.includes(part.trim())));
    setDraft({ text: own || (next ?? ""), group: "", title: "" });
  };
  const close = (saved: boolean) => {
    setDraft(undefined);
    card.current?.focus({ preventScroll: true });
    if (saved) onChanged();
  };

  return (
    <section ref={card} class="card stack desk-card" tabIndex={-1}>
      <div class="row apart">
        <h3>{t("procedure.numberedFrom", { number, sender: organisation || name || t("procedure.resident") })}</h3>
        <div class="row">
          {erased && <Badge>{t("procedure.erased")}</Badge>}
          {statement.late && <Badge tone="warning">{t("procedure.late")}</Badge>}
          {statement.mail === "failed" && <Badge tone="warning">{t("procedure.mailFailed")}</Badge>}
          {!erased && points.length === 0 && <Badge tone="info">{t("procedure.notSplit")}</Badge>}
        </div>
      </div>
      <p class="hint comment-text">
        {[
          paper ? t("procedure.dayOnPaper", { 0: longDate(received, timeZone) }) : dateAndTime(received, timeZone),
          organisation && name,
          address.replaceAll("\n", ", "),
          email,
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
      {text && <p class="comment-text statement-text">{text}</p>}
      <div class="row">
        {attachments.map((file) => (
          <Button
            key={file.id}
            onClick={() =>
              action.run(async () => saveBlob(await (await send(`${url}/attachments/${file.id}`)).blob(), file.name))
            }
          >
            <Download aria-hidden />
            {file.name} ({fileSize(file.bytes)})
          </Button>
        ))}
      </div>
      {points.map(({ point, group }) => (
        <PointLine
          key={point.id}
          consultation={id}
          {...{ point, group, groups, onChanged }}
          note={`${group.number} ${group.title} · ${decisionNames()[group.decision]}`}
        />
      ))}
      {draft && !erased && (
        <PointForm
          method="POST"
          url={apiUrl`consultations/${id}/weighing/statements/${statement.id}/points`}
          groups={groups}
          draft={draft}
          onDraft={setDraft}
          onClose={close}
        />
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {!draft && !erased && (
        <div class="row apart">
          <Button onClick={take}>
            <Scissors aria-hidden />
            {t("procedure.takePoint")}
          </Button>
          <details>
            <summary class="hint">{t("procedure.receiptLost")}</summary>
            <p class="hint">{t("procedure.newReceiptVoids")}</p>
            <Button
              onClick={() =>
                action.run(async () => onReceipt(await request<Receipt>(`${url}/code`, { method: "POST" })))
              }
            >
              {t("procedure.newReceipt")}
            </Button>
          </details>
        </div>
      )}
    </section>
  );
}
