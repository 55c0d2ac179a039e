import { Trash2 } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button } from "../ui";

/** A button that asks once more before it deletes. */
export function Confirm({ label, question, onSure }: { label: string; question: string; onSure: () => void }) {
  const [asking, setAsking] = useState<boolean>();
  const group = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (asking !== undefined) group.current?.querySelector("button")?.focus();
  }, [asking]);
  return (
    <div ref={group} class="row" role={asking ? "group" : undefined} aria-label={asking ? question : undefined}>
      {asking ? (
        <>
          <span>{question}</span>
          <Button onClick={() => setAsking(false)}>{t("Keep it")}</Button>
          <Button kind="danger" onClick={onSure}>
            {t("Delete for good")}
          </Button>
        </>
      ) : (
        <Button kind="quiet" onClick={() => setAsking(true)}>
          <Trash2 aria-hidden /> {label}
        </Button>
      )}
    </div>
  );
}
