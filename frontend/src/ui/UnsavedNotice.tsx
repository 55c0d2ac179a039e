import type { Autosave } from "../api/Autosave";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { Button } from "./Button";
import { Notice } from "./Notice";

type Saving = Pick<
  Autosave<never, object>,
  "error" | "unsaved" | "conflicting" | "gone" | "refresh" | "overwrite" | "discard"
>;

/** Says that what the page shows is not what is stored, and offers the ways out. */
export function UnsavedNotice({ of }: { of: Saving | undefined }) {
  if (!of || (of.error === undefined && !of.conflicting) || (of.gone && !of.unsaved)) return null;
  return (
    <Notice tone="danger">
      <p>
        {of.unsaved && <strong>{t("common.yourChangesNot")} </strong>}
        {of.conflicting ? t("common.somebodyElseChanged") : messageOf(of.error)}
      </p>
      <div class="row">
        {of.conflicting ? (
          <Button onClick={() => of.overwrite()}>{t("common.saveMineOver")}</Button>
        ) : (
          !of.gone && <Button onClick={() => void of.refresh()}>{t("common.tryAgain")}</Button>
        )}
        {of.unsaved && <Button onClick={() => of.discard()}>{t("common.discardMyUnsaved")}</Button>}
      </div>
    </Notice>
  );
}
