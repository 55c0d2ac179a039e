import { useEffect, useRef } from "preact/hooks";
import { request } from "../../../api/client";
import { t } from "../../../i18n";
import { Button, ChoiceField, Notice, submitting, TextField, useAction } from "../../../ui";
import type { Group } from "../../model";
import { byLikeness } from "./likeness";

/** Without a group, it begins a new one with the title. */
export interface PointDraft {
  text: string;
  group: string;
  title: string;
}

interface PointFormProps {
  method: "POST" | "PUT";
  url: string;
  groups: readonly Group[];
  draft: PointDraft;
  onDraft: (draft: PointDraft) => void;
  onClose: (saved: boolean) => void;
}

/** A point's wording and its group. */
export function PointForm({ method, url, groups, draft, onDraft, onClose }: PointFormProps) {
  const action = useAction(() => onClose(true));
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector("textarea")?.focus(), []);
  const likely = byLikeness(groups, draft.text).map(({ id, number, title }) => [id, `${number} ${title}`] as const);
  return (
    <form
      ref={form}
      class="variant shown stack"
      onSubmit={submitting(() => action.run(() => request(url, { method, body: draft })))}
    >
      <TextField
        label={t("procedure.pointText")}
        hint={t("procedure.pointHint")}
        required
        rows={4}
        value={draft.text}
        onText={(text) => onDraft({ ...draft, text })}
      />
      <ChoiceField
        label={t("procedure.group")}
        hint={t("procedure.groupHint")}
        value={draft.group}
        options={[["", t("procedure.newGroup")], ...likely]}
        onChange={(group) => onDraft({ ...draft, group })}
      />
      {!draft.group && (
        <TextField
          label={t("procedure.groupTitle")}
          required
          maxLength={200}
          value={draft.title}
          onText={(title) => onDraft({ ...draft, title })}
        />
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" aria-disabled={action.busy}>
          {t("procedure.savePoint")}
        </Button>
        <Button onClick={() => onClose(false)}>{t("common.cancel")}</Button>
      </div>
    </form>
  );
}
