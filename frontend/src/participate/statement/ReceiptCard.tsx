import { Download } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../i18n";
import { Button, Notice, useAction } from "../../ui";
import type { Consultation, Receipt } from "../model";
import { saveReceipt } from "./receipts";

interface ReceiptCardProps {
  consultation: Consultation;
  receipt: Receipt;
  /** When it arrived, in words. */
  received: string;
  onDone: () => void;
}

/** A statement's number and code. The server cannot tell the code a second time. */
export function ReceiptCard({ consultation, receipt: { number, code, mailed }, received, onDone }: ReceiptCardProps) {
  const action = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [code]);
  return (
    <section class="variant shown stack">
      <h3 ref={heading} tabIndex={-1}>
        {t("procedure.statementReceived", { number, received })}
      </h3>
      <p>{t("procedure.keepReceipt")}</p>
      <code class="receipt-code">{code}</code>
      {mailed && <p class="hint">{t("procedure.receiptMailed")}</p>}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" onClick={() => action.run(() => saveReceipt(consultation.id, number, code))}>
          <Download aria-hidden />
          {t("procedure.saveReceipt")}
        </Button>
        <Button onClick={onDone}>{t("procedure.haveReceipt")}</Button>
      </div>
    </section>
  );
}
