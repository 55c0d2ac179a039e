import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Button } from "./Button";

/** Deletes at the second press. */
export function ConfirmButton({ onConfirm }: { onConfirm: () => void }) {
  const [asked, setAsked] = useState(false);
  return (
    <Button kind="danger" onBlur={() => setAsked(false)} onClick={asked ? onConfirm : () => setAsked(true)}>
      {asked ? t("common.deleteGood") : t("common.delete2")}
    </Button>
  );
}
