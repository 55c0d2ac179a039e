import { ChevronLeft, ChevronRight, Pause, Play, RotateCcw, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Button, IconButton } from "../ui";
import { secondsAt, type Tour } from "./model";
import type { Show } from "./useShow";

/** Offers a tour, then shows each stop's caption with the controls of a player. */
export function TourBar({ tour, show }: { tour: Tour; show: Show }) {
  const { stop: index, playing = false, arrived } = show;
  const stop = index === undefined ? undefined : tour.stops[index];
  const last = tour.stops.length - 1;
  const bar = useRef<HTMLElement>(null);
  const begun = Boolean(stop);
  useEffect(() => {
    // The button that began the tour is gone. A tour that plays by itself must not take a host page's focus.
    if (begun && document.hasFocus() && document.activeElement === document.body)
      bar.current?.querySelector<HTMLElement>(".play")?.focus({ preventScroll: true });
  }, [begun]);
  const ended = index === last && !playing;
  const play = () => show.showStop(tour, ended ? 0 : (index ?? 0), true);

  return (
    <section class="tour-bar card" aria-label={t("embed.tour")} ref={bar}>
      <div class="tour-caption" aria-live="polite">
        <p class="eyebrow">{stop ? say(tour.title) : t("embed.guidedTour")}</p>
        <h2>{say((stop ?? tour).title)}</h2>
        <p class="prose" tabIndex={0}>
          {say((stop ?? tour).text)}
        </p>
      </div>
      <IconButton label={stop ? t("embed.endTour") : t("embed.exploreYourOwn")} onClick={show.dismiss}>
        <X />
      </IconButton>
      {index === undefined || !stop ? (
        <div class="tour-controls">
          <Button kind="primary" onClick={play}>
            <Play /> {t("embed.startTour")}
          </Button>
          <span class="hint">{stopCount(tour)}</span>
        </div>
      ) : (
        <div class="tour-controls" data-repeats>
          <IconButton
            label={t("embed.previousStop")}
            aria-disabled={index === 0}
            onClick={() => show.showStop(tour, index - 1, false)}
          >
            <ChevronLeft />
          </IconButton>
          <IconButton
            class="button primary icon play"
            label={playing ? t("embed.pause") : ended ? t("embed.playAgain") : t("embed.play")}
            onClick={playing ? show.pause : play}
          >
            {playing ? <Pause /> : ended ? <RotateCcw /> : <Play />}
          </IconButton>
          <IconButton
            label={t("embed.nextStop")}
            aria-disabled={index === last}
            onClick={() => show.showStop(tour, index + 1, playing)}
          >
            <ChevronRight />
          </IconButton>
          <div class="tour-progress" aria-hidden="true">
            {tour.stops.map((_, each) => (
              <span
                key={each}
                class={each === index && playing ? (arrived ? "running" : "") : each <= index ? "seen" : ""}
                style={{ "--seconds": `${secondsAt(stop)}s` }}
              />
            ))}
          </div>
          <span class="hint">{t("embed.of", { number: index + 1, count: last + 1 })}</span>
        </div>
      )}
    </section>
  );
}

export function stopCount({ stops }: Tour): string {
  return t("embed.stopCount", { count: stops.length });
}
