import { Download } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, download, messageOf } from "../../../api/client";
import { language, t } from "../../../i18n";
import { Button, Checkbox, Notice, useAction } from "../../../ui";
import type { Consultation } from "../../model";
import { Pager, useOffset } from "../../Pager";
import { GroupCard } from "./GroupCard";
import { useWeighing } from "./useWeighing";

const PAGE = 20;

/** The groups of points to answer and decide, and the table for the council. */
export function Weighing({ consultation: { id, content } }: { consultation: Consultation }) {
  const { value, error, reload } = useWeighing(id);
  const offset = useOffset();
  const [personal, setPersonal] = useState(false);
  const action = useAction();
  const groups = value?.groups ?? [];
  const save = (format: string, label: string) => (
    <Button
      aria-disabled={action.busy}
      onClick={() =>
        action.run(() =>
          download(
            apiUrl`consultations/${id}/weighing/export?format=${format}&personal=${String(personal)}&lang=${language}`,
            true,
          ),
        )
      }
    >
      <Download aria-hidden />
      {label}
    </Button>
  );
  return (
    <>
      <section class="card stack desk-card">
        <h2>{t("procedure.tableForCouncil")}</h2>
        {value && (
          <p>
            {t("procedure.statementCounts", { all: value.statements, unsplit: value.unsplit.length })}{" "}
            {t("procedure.groupCounts", {
              all: groups.length,
              open: groups.filter(({ decision }) => decision === "open").length,
            })}
          </p>
        )}
        <Checkbox label={t("procedure.withPersonalData")} checked={personal} onChange={setPersonal} />
        <p class="hint">{personal ? t("procedure.exportIsLogged") : t("procedure.checkBeforePublishing")}</p>
        <div class="row">
          {save("pdf", t("procedure.tableAsPdf"))}
          {save("xlsx", t("procedure.tableAsSpreadsheet"))}
        </div>
        {action.error && <Notice tone="danger">{action.error}</Notice>}
        <Notice>
          {content.procedure?.outcomeReleased ? t("procedure.outcomeIsReleased") : t("procedure.outcomeNotReleased")}
        </Notice>
      </section>
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value && groups.length === 0 && <p class="nothing-yet">{t("procedure.noGroupsYet")}</p>}
      {groups.slice(offset, offset + PAGE).map((group) => (
        <GroupCard key={group.id} consultation={id} group={group} groups={groups} onChanged={reload} />
      ))}
      <Pager size={PAGE} more={offset + PAGE < groups.length} />
    </>
  );
}
