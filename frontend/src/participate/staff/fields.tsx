import { t, type Language } from "../../i18n";
import { TextField } from "../../ui";
import type { Content, Period } from "../model";

/** What each part of the editor is given. */
export interface PartProps {
  content: Content;
  /** The one that is being written. */
  lang: Language;
  change: (part: Partial<Content>) => void;
}

export function DateField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (date: string) => void;
}) {
  return <TextField label={label} type="date" required max="9999-12-31" value={value} onText={onChange} />;
}

/** A list with one item changed, or without it. */
export function replaced<T>(list: readonly T[], index: number, item?: T): T[] {
  return list.flatMap((old, at) => (at === index ? (item ? [item] : []) : [old]));
}

/** The day that it is in a zone, some days on. */
export function dayIn(timeZone: string, later = 0): string {
  return new Date(Date.now() + later * 86_400_000).toLocaleDateString("sv", { timeZone });
}

const USUAL_DAYS = 30;

export function usualPeriod(timeZone: string): Period {
  return { from: dayIn(timeZone), until: dayIn(timeZone, USUAL_DAYS) };
}

export function PeriodFields({ period, onChange }: { period: Period; onChange: (period: Period) => void }) {
  return (
    <div class="pair">
      <DateField
        label={t("participate.firstDay")}
        value={period.from}
        onChange={(from) => onChange({ ...period, from })}
      />
      <DateField
        label={t("participate.lastDay")}
        value={period.until}
        onChange={(until) => onChange({ ...period, until })}
      />
    </div>
  );
}
