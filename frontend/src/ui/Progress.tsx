import { t } from "../i18n";
import { useTimeLeft } from "./timeLeft";

interface ProgressProps {
  label: string;
  /** From 0 to 1. Without it the bar only shows that work goes on. */
  fraction?: number;
}

export function Progress({ label, fraction }: ProgressProps) {
  const percent = fraction === undefined ? undefined : Math.round(100 * Math.min(1, Math.max(0, fraction)));
  const left = useTimeLeft(label, fraction);
  return (
    <div class="progress">
      <div class="progress-text hint" aria-hidden="true">
        <span>{label}</span>
        {percent !== undefined && (
          <span>
            {percent} %{left && `, ${t("common.aboutLeft", { left })}`}
          </span>
        )}
      </div>
      <div class="progress-track" role="progressbar" aria-label={label} aria-valuenow={percent}>
        {percent === undefined ? (
          <div class="progress-bar unknown" />
        ) : (
          <div class="progress-bar" style={{ width: `${percent}%` }} />
        )}
      </div>
    </div>
  );
}
