import { Clapperboard } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { saveBlob } from "../api/client";
import type { City } from "../city/City";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { formatWallTime } from "../sun/clock";
import { Button, Notice, Progress, Segmented, useAction } from "../ui";
import type { Tour } from "./model";
import type { Show } from "./useShow";

const FORMATS = {
  hd: { width: 1280, height: 720, label: "720p" },
  fullHd: { width: 1920, height: 1080, label: "1080p" },
  upright: { width: 1080, height: 1920, label: t("embed.upright") },
};

type Format = keyof typeof FORMATS;

/** Saves a tour as a video. Closing the panel ends the work. */
export function VideoExport({ city, show, tour }: { city: City; show: Show; tour: Tour }) {
  const [format, setFormat] = useState<Format>("fullHd");
  const [percent, setPercent] = useState(0);
  const running = useRef<AbortController>();
  const action = useAction();
  useEffect(() => () => running.current?.abort(), []);
  const { director, sunAt } = show;
  if (!director) return null;

  const save = async () => {
    const { signal } = (running.current = new AbortController());
    const { filmTour } = await import("./scene/video");
    const onProgress = (share: number) => setPercent(Math.floor(100 * share));
    const filming = { tour, ...FORMATS[format], time: formatWallTime(show.time), sunAt, signal, onProgress };
    setPercent(0);
    try {
      saveBlob(await director.borrow(() => filmTour(city, director, filming)), `${say(tour.title)}.mp4`);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  };
  return (
    <div class="stack">
      <Segmented
        label={t("embed.tourAsVideo", { title: say(tour.title) })}
        options={Object.entries(FORMATS).map(([value, { label }]) => ({ value: value as Format, label }))}
        value={format}
        onChange={setFormat}
      />
      {action.busy ? (
        <>
          <Progress label={t("embed.filming")} fraction={percent / 100} />
          <Button onClick={() => running.current?.abort()}>{t("common.cancel")}</Button>
        </>
      ) : (
        <Button onClick={() => action.run(save)}>
          <Clapperboard /> {t("embed.saveVideo")}
        </Button>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}
