import { Trash2 } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, IconButton } from "./Button";
import { Notice } from "./Notice";
import { useAction } from "./useAction";

interface ConfirmButtonProps {
  label?: string;
  /** For a row of a list, where the label is only read out. */
  iconOnly?: boolean;
  /** Names what is deleted, if need be after asking the server. */
  question?: string | (() => Promise<string>);
  onConfirm: () => void;
}

/** A button that asks once more before it deletes. */
export function ConfirmButton({ label = t("common.delete2"), iconOnly, question = "", onConfirm }: ConfirmButtonProps) {
  const [step, setStep] = useState<{ asking?: string }>();
  const action = useAction();
  const ask = () =>
    typeof question === "string"
      ? setStep({ asking: question })
      : action.run(async () => setStep({ asking: await question() }));
  const group = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (step) group.current?.querySelector("button")?.focus();
  }, [step]);
  const asking = step?.asking;
  return (
    <div ref={group} class="row" role={asking ? "group" : undefined} aria-label={asking || undefined}>
      {asking !== undefined ? (
        <>
          {asking && <span class="question">{asking}</span>}
          <Button onClick={() => setStep({})}>{t("common.keep")}</Button>
          <Button kind="danger" onClick={onConfirm}>
            {t("common.deleteGood")}
          </Button>
        </>
      ) : iconOnly ? (
        <IconButton label={label} onClick={ask}>
          <Trash2 />
        </IconButton>
      ) : (
        <Button kind="quiet" onClick={ask}>
          <Trash2 aria-hidden />
          {label}
        </Button>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}
