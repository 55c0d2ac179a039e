import { Moon, Sun } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { t } from "../i18n";
import { Button } from "../ui";
import { formatMinutes, offsetLabel, parseWallTime, toInstant, toWallTime, type WallTime } from "./clock";
import { describeSun, sunPosition, type Place } from "./position";
import "./sun.css";

const STEP_MINUTES = 5;
const DAY_MINUTES = 24 * 60;
const SKY_SAMPLES = 48;

/** The slider's track: night, twilight and day as they fall on this date. */
function skyGradient(date: string, timeZone: string, place: Place): string {
  const stops = Array.from({ length: SKY_SAMPLES + 1 }, (_, sample) => {
    const minutes = (sample * DAY_MINUTES) / SKY_SAMPLES;
    const { altitude } = sunPosition(toInstant({ date, minutes }, timeZone), place);
    return altitude < -3 ? "var(--sky-night)" : altitude < 5 ? "var(--sky-twilight)" : "var(--sky-day)";
  });
  return `linear-gradient(to right, ${stops.join(", ")})`;
}

interface TimeBarProps {
  time: WallTime;
  timeZone: string;
  place: Place;
  onChange: (time: WallTime) => void;
}

/** Sets the date and the time of day that the shadows are drawn for. */
export function TimeBar({ time, timeZone, place, onChange }: TimeBarProps) {
  const instant = toInstant(time, timeZone);
  const sun = sunPosition(instant, place);
  const clock = formatMinutes(toWallTime(instant, timeZone).minutes);
  const sky = useMemo(() => skyGradient(time.date, timeZone, place), [time.date, timeZone, place]);
  const changeDate = (date: string) => {
    if (parseWallTime(`${date}T00:00`)) onChange({ ...time, date });
  };
  return (
    <section class="time-bar card" aria-label={t("common.sunShadows")}>
      <div class="time-clock">
        {sun.altitude < 0 ? <Moon /> : <Sun class="day" />}
        <time dateTime={new Date(instant).toISOString()}>{clock}</time>
      </div>
      <input
        class="time-slider"
        type="range"
        min={0}
        max={DAY_MINUTES - STEP_MINUTES}
        step={STEP_MINUTES}
        value={time.minutes}
        style={{ "--sky": sky }}
        aria-label={t("viewer.timeDay")}
        aria-valuetext={`${clock}. ${describeSun(sun)}`}
        onInput={(event) => onChange({ ...time, minutes: event.currentTarget.valueAsNumber })}
      />
      <p class="time-caption hint">
        <span>{describeSun(sun)}</span>
        <span title={`UTC${offsetLabel(instant, timeZone)}`}>
          {t("viewer.time", { timeZone: timeZone.replaceAll("_", " ") })}
        </span>
      </p>
      <div class="time-date">
        <input
          class="input"
          type="date"
          required
          min="1900-01-01"
          max="2100-12-31"
          value={time.date}
          aria-label={t("viewer.date")}
          onInput={(event) => changeDate(event.currentTarget.value)}
        />
        <Button onClick={() => onChange(toWallTime(Date.now(), timeZone))}>{t("viewer.now")}</Button>
      </div>
    </section>
  );
}
