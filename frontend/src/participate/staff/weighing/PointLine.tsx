import { useRef } from "preact/hooks";
import { apiUrl, request } from "../../../api/client";
import { t } from "../../../i18n";
import { Button, ConfirmButton, Notice, useAction, useUnsaved } from "../../../ui";
import type { Group, Point } from "../../model";
import { PointForm, type PointDraft } from "./PointForm";

interface PointLineProps {
  consultation: string;
  point: Point;
  group: Group;
  groups: readonly Group[];
  /** Stands after its number. */
  note?: string;
  onChanged: () => void;
}

/** A point, which can be reworded, moved to another group or deleted. */
export function PointLine({ consultation, point, group, groups, note, onChanged }: PointLineProps) {
  const [draft, setDraft] = useUnsaved<PointDraft>(`point.${point.id}`);
  const action = useAction(onChanged);
  const line = useRef<HTMLDivElement>(null);
  const url = apiUrl`consultations/${consultation}/weighing/points/${point.id}`;
  const close = (saved: boolean) => {
    setDraft(undefined);
    line.current?.focus();
    if (saved) onChanged();
  };
  return (
    <div
      ref={line}
      class="point stack desk-point"
      tabIndex={-1}
      role="group"
      aria-label={`${t("procedure.point")} ${point.label}`}
    >
      <p class="comment-text">
        <strong>{point.label}</strong> {note && <span class="hint">{note}</span>}
        {"\n"}
        {point.text || t("procedure.erased")}
      </p>
      {draft ? (
        <PointForm method="PUT" url={url} groups={groups} draft={draft} onDraft={setDraft} onClose={close} />
      ) : (
        point.text && (
          <div class="row">
            <Button kind="quiet" onClick={() => setDraft({ text: point.text, group: group.id, title: "" })}>
              {t("procedure.rewordOrMove")}
            </Button>
            <ConfirmButton onConfirm={() => action.run(() => request(url, { method: "DELETE" }))} />
          </div>
        )
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}
