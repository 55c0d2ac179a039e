import { t } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import { useSite } from "../../site/Site";
import { AuthoredField, Checkbox, TextField } from "../../ui";
import type { Procedure } from "../model";
import { PeriodFields, usualPeriod, type PartProps } from "./fields";

const USUAL_MONTHS = 36;

/** Whether formal statements are taken, and what becomes of their personal data. */
export function ProcedureRules({ content: { procedure }, lang, change, timeZone }: PartProps & { timeZone: string }) {
  const site = useSite();
  const usual = {
    period: usualPeriod(timeZone),
    authority: NO_TEXT,
    privacy: NO_TEXT,
    retentionMonths: USUAL_MONTHS,
    outcomeReleased: false,
  };
  const edit = (part: Partial<Procedure>) => change({ procedure: { ...(procedure ?? usual), ...part } });
  return (
    <section class="card stack desk-card" aria-label={t("procedure.statements")}>
      <h2>{t("procedure.statements")}</h2>
      <Checkbox
        label={t("procedure.takeStatements")}
        checked={Boolean(procedure)}
        onChange={(on) => change({ procedure: on ? usual : null })}
      />
      {procedure && (
        <>
          <PeriodFields period={procedure.period} onChange={(period) => edit({ period })} />
          <AuthoredField
            label={t("procedure.authority")}
            hint={t("procedure.authorityHint")}
            lang={lang}
            rows={3}
            longest={1000}
            required={!site.imprint}
            value={procedure.authority}
            onChange={(authority) => edit({ authority })}
          />
          <AuthoredField
            label={t("procedure.privacyNotice")}
            hint={site.privacy ? t("procedure.privacyLinked") : t("procedure.privacyHint")}
            lang={lang}
            rows={6}
            longest={20_000}
            required={!site.privacy}
            value={procedure.privacy}
            onChange={(privacy) => edit({ privacy })}
          />
          <TextField
            label={t("procedure.retention")}
            hint={t("procedure.retentionHint")}
            type="number"
            required
            min={1}
            max={360}
            value={procedure.retentionMonths || ""}
            onText={(months) => edit({ retentionMonths: Number(months) })}
          />
          <Checkbox
            label={t("procedure.releaseOutcome")}
            checked={procedure.outcomeReleased}
            onChange={(outcomeReleased) => edit({ outcomeReleased })}
          />
        </>
      )}
    </section>
  );
}
