import { useState } from "preact/hooks";
import { apiUrl, messageOf } from "../../../api/client";
import { useResource } from "../../../api/useResource";
import { t } from "../../../i18n";
import { Button, Notice, useUnsaved } from "../../../ui";
import type { Consultation, Receipt, Statement } from "../../model";
import { Pager, useOffset } from "../../Pager";
import { ReceiptCard } from "../../statement/ReceiptCard";
import { StatementForm } from "../../statement/StatementForm";
import { longDate } from "../../words";
import { dayIn } from "../fields";
import { StatementCard } from "./StatementCard";
import { useWeighing } from "./useWeighing";

const PAGE = 20;

/** The statements as they came, to be split into points; and the way in for those on paper. */
export function Statements({ consultation }: { consultation: Consultation }) {
  const { id, timeZone } = consultation;
  const offset = useOffset();
  const list = useResource<Statement[]>(apiUrl`consultations/${id}/statements?offset=${offset}&limit=${PAGE}`);
  const { value: weighing, reload } = useWeighing(id);
  const [entering, setEntering] = useState(false);
  const [receipt, setReceipt] = useUnsaved<Receipt>(`letter-receipt.${id}`);
  const entered = (made: Receipt) => {
    setEntering(false);
    setReceipt(made);
    list.reload();
    reload();
  };
  return (
    <>
      <div class="row apart">
        <h2>{t("procedure.statements")}</h2>
        <Button aria-expanded={entering} onClick={() => setEntering(!entering)}>
          {t("procedure.enterFromPaper")}
        </Button>
      </div>
      {weighing && (
        <p class="hint" role="status">
          {t("procedure.statementCounts", { all: weighing.statements, unsplit: weighing.unsplit.length })}{" "}
          {t("procedure.splitHint")}
        </p>
      )}
      {entering && (
        <section class="card desk-card">
          <StatementForm consultation={consultation} paperToday={dayIn(timeZone)} onSent={entered} />
        </section>
      )}
      {receipt && (
        <ReceiptCard
          consultation={consultation}
          receipt={receipt}
          received={longDate(receipt.received, timeZone)}
          onDone={() => setReceipt(undefined)}
        />
      )}
      {list.error !== undefined && <Notice tone="danger">{messageOf(list.error)}</Notice>}
      {weighing &&
        list.value?.map((statement) => (
          <StatementCard
            key={statement.id}
            consultation={consultation}
            statement={statement}
            groups={weighing.groups}
            onChanged={reload}
            onReceipt={setReceipt}
          />
        ))}
      <Pager size={PAGE} more={offset + PAGE < (weighing?.statements ?? 0)} />
    </>
  );
}
