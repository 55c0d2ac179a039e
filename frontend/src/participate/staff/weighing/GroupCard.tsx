import { useState } from "preact/hooks";
import { ApiError, apiUrl, request } from "../../../api/client";
import { t } from "../../../i18n";
import { Badge, Button, ChoiceField, Notice, submitting, TextField, useAction, useUnsaved } from "../../../ui";
import type { Group } from "../../model";
import { decisionNames } from "../../words";
import { PointLine } from "./PointLine";

const FIRST_POINTS = 5;

type Edit = Pick<Group, "version" | "title" | "answer" | "decision">;

interface GroupCardProps {
  consultation: string;
  group: Group;
  groups: readonly Group[];
  onChanged: () => void;
}

/** Like points, with their answer and decision. */
export function GroupCard({ consultation, group, groups, onChanged }: GroupCardProps) {
  const [kept, keep] = useUnsaved<Edit>(`group.${group.id}`);
  const [saved, setSaved] = useState<Edit>();
  const [all, setAll] = useState(false);
  const action = useAction();
  const stored = saved && saved.version > group.version ? saved : group;
  const { version, title, answer, decision } = kept ?? stored;
  const edit = { version, title, answer, decision };
  const overtaken = stored.version > version;
  const save = async () => {
    // Whoever has been shown the other version may replace it.
    const body = { ...edit, version: stored.version };
    try {
      await request(apiUrl`consultations/${consultation}/weighing/groups/${group.id}`, { method: "PUT", body });
    } catch (error) {
      if (error instanceof ApiError && error.status === 409) onChanged();
      throw error;
    }
    const next = body.version + 1;
    setSaved({ ...body, version: next });
    // What was typed meanwhile stays.
    keep((last) => (last && last !== kept ? { ...last, version: next } : undefined));
    onChanged();
  };
  return (
    <section class="card stack desk-card">
      <div class="row apart">
        <h3>
          {group.number} {group.title}
        </h3>
        <Badge tone={group.decision === "open" ? "warning" : "neutral"}>{decisionNames()[group.decision]}</Badge>
      </div>
      {group.points.length === 0 && <p class="hint">{t("procedure.groupEmpty")}</p>}
      {group.points.slice(0, all ? undefined : FIRST_POINTS).map((point) => (
        <PointLine key={point.id} {...{ consultation, point, group, groups, onChanged }} />
      ))}
      {group.points.length > FIRST_POINTS && (
        <Button aria-expanded={all} onClick={() => setAll(!all)}>
          {t("procedure.allPoints", { count: group.points.length })}
        </Button>
      )}
      <form class="stack" onSubmit={submitting(() => action.run(save))}>
        <TextField
          label={t("procedure.groupTitle")}
          required
          maxLength={200}
          value={title}
          onText={(title) => keep({ ...edit, title })}
        />
        <TextField
          label={t("procedure.answer")}
          rows={5}
          value={answer}
          onText={(answer) => keep({ ...edit, answer })}
        />
        <ChoiceField
          label={t("procedure.decision")}
          value={decision}
          options={Object.entries(decisionNames())}
          onChange={(next) => keep({ ...edit, decision: next as Group["decision"] })}
        />
        {action.error && <Notice tone="danger">{action.error}</Notice>}
        {overtaken && (
          <Notice tone="warning">
            <p class="comment-text">
              {t("procedure.theirVersion", { text: `${decisionNames()[stored.decision]}\n${stored.answer}` })}
            </p>
          </Notice>
        )}
        <div class="row">
          <Button kind="primary" type="submit" aria-disabled={action.busy}>
            {overtaken ? t("common.saveMineOver") : t("common.save")}
          </Button>
          {kept && (
            <Button kind="quiet" onClick={() => keep(undefined)}>
              {t("participate.discardMyChanges")}
            </Button>
          )}
          <span class="hint" role="status">
            {kept ? t("participate.notSavedYet") : saved && t("participate.allSaved")}
          </span>
        </div>
      </form>
    </section>
  );
}
