import { t } from "../../i18n";
import { languageOf, say } from "../../i18n/authored";
import { useSite } from "../../site/Site";
import { Notice, useUnsaved } from "../../ui";
import type { Consultation, Procedure, Receipt } from "../model";
import { Prose } from "../Prose";
import { AT_TABLE } from "../table/atTable";
import { dateAndTime, longDate, statementStatus } from "../words";
import { Lookup } from "./Lookup";
import { ReceiptCard } from "./ReceiptCard";
import { StatementForm } from "./StatementForm";

interface StatementPanelProps {
  consultation: Consultation;
  procedure: Procedure;
}

/** The formal way to take part: a statement, its receipt, and its outcome. */
export function StatementPanel({ consultation, procedure }: StatementPanelProps) {
  const { id, statementPhase: phase, timeZone } = consultation;
  const [receipt, setReceipt] = useUnsaved<Receipt>(`receipt.${id}`);
  const notices = <Notices consultation={consultation} procedure={procedure} />;
  return (
    <>
      <h2>{t("procedure.formalStatement")}</h2>
      <p>{t("procedure.statementExplained")}</p>
      {phase !== "open" && <Notice>{statementStatus(phase, procedure.period)}</Notice>}
      {receipt ? (
        <ReceiptCard
          consultation={consultation}
          receipt={receipt}
          received={dateAndTime(receipt.received, timeZone)}
          onDone={() => setReceipt(undefined)}
        />
      ) : phase === "open" && !AT_TABLE ? (
        <StatementForm consultation={consultation} onSent={setReceipt}>
          {notices}
        </StatementForm>
      ) : (
        <>
          {AT_TABLE && <Notice>{t("procedure.notAtTable")}</Notice>}
          {notices}
        </>
      )}
      {phase !== "coming" && !AT_TABLE && <Lookup consultation={consultation} />}
    </>
  );
}

function Notices({ consultation: { keptUntil }, procedure: { authority, privacy } }: StatementPanelProps) {
  const site = useSite();
  const links = [
    [site.privacy, t("site.privacy")],
    [site.imprint, t("site.imprint")],
  ].filter(([address]) => address);
  return (
    <div class="notices stack">
      {say(authority) && (
        <p class="comment-text">
          <strong>{t("procedure.authority")}:</strong> <span lang={languageOf(authority)}>{say(authority)}</span>
        </p>
      )}
      {keptUntil && <p>{t("procedure.keptUntilDay", { 0: longDate(keptUntil) })}</p>}
      {say(privacy) && (
        <details>
          <summary>{t("procedure.privacyNotice")}</summary>
          <Prose text={privacy} />
        </details>
      )}
      <div class="row away">
        {links.map(([address, label]) => (
          <a key={label} href={address} target="_blank" rel="noreferrer">
            {label}
          </a>
        ))}
      </div>
    </div>
  );
}
