import { Trash2 } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Notice, useAction } from "../ui";

interface ConfirmProps {
  label: string;
  /** Names what is deleted, if need be after asking the server. */
  question: string | (() => Promise<string>);
  onSure: () => void;
}

/** A button that asks once more before it deletes. */
export function Confirm({ label, question, onSure }: ConfirmProps) {
  const [asking, setAsking] = useState<string>();
  const action = useAction();
  const ask = async () => setAsking(typeof question === "string" ? question : await question());
  const group = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (asking !== undefined) group.current?.querySelector("button")?.focus();
  }, [asking]);
  return (
    <div ref={group} class="row" role={asking ? "group" : undefined} aria-label={asking || undefined}>
      {asking ? (
        <>
          <span>{asking}</span>
          <Button onClick={() => setAsking("")}>{t("common.keep")}</Button>
          <Button kind="danger" onClick={onSure}>
            {t("common.deleteGood")}
          </Button>
        </>
      ) : (
        <Button kind="quiet" onClick={() => action.run(ask)}>
          <Trash2 aria-hidden /> {label}
        </Button>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}
