import { ArrowDown, ArrowUp, Plus, Trash2 } from "lucide-preact";
import { t, type Language } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import { AuthoredField, Button, IconButton, TextField } from "../../ui";
import { type Stop, type Tour, type View } from "../model";
import type { Show } from "../useShow";
import { ViewRecorder } from "./fields";

interface TourFieldsProps {
  tour: Tour;
  language: Language;
  show: Show;
  onChange: (part: Partial<Tour>) => void;
}

export function stopAt(view: View): Stop {
  return { title: NO_TEXT, text: NO_TEXT, view, seconds: 0 };
}

export function TourFields({ tour: { stops }, language, show, onChange }: TourFieldsProps) {
  const without = (stop: Stop) => stops.filter((other) => other !== stop);
  const add = () => {
    const view = show.currentView();
    if (view) onChange({ stops: [...stops, stopAt(view)] });
  };
  return (
    <>
      {stops.map((stop, index) => {
        const change = (part: Partial<Stop>) =>
          onChange({ stops: stops.map((other) => (other === stop ? { ...stop, ...part } : other)) });
        const moveTo = (to: number) =>
          onChange({ stops: [...without(stop).slice(0, to), stop, ...without(stop).slice(to)] });
        return (
          <fieldset key={index} class="stack part">
            <legend>{t("embed.stop2", { number: index + 1 })}</legend>
            <AuthoredField
              required
              longest={120}
              label={t("embed.heading")}
              value={stop.title}
              lang={language}
              onChange={(title) => change({ title })}
            />
            <AuthoredField
              rows={3}
              longest={4000}
              label={t("common.caption")}
              value={stop.text}
              lang={language}
              onChange={(text) => change({ text })}
            />
            <ViewRecorder view={stop.view} show={show} onChange={(view) => change({ view })} />
            <div class="stop-tools">
              <TextField
                label={t("embed.staySeconds")}
                type="number"
                min={1}
                max={600}
                placeholder={t("embed.automatic")}
                value={stop.seconds || ""}
                onText={(text) => change({ seconds: Number(text) })}
              />
              <IconButton label={t("embed.earlier")} disabled={index === 0} onClick={() => moveTo(index - 1)}>
                <ArrowUp />
              </IconButton>
              <IconButton
                label={t("embed.later")}
                disabled={index === stops.length - 1}
                onClick={() => moveTo(index + 1)}
              >
                <ArrowDown />
              </IconButton>
              <IconButton
                label={t("embed.removeStop")}
                disabled={stops.length === 1}
                onClick={() => onChange({ stops: without(stop) })}
              >
                <Trash2 />
              </IconButton>
            </div>
          </fieldset>
        );
      })}
      <Button onClick={add}>
        <Plus /> {t("embed.addViewStop")}
      </Button>
    </>
  );
}
