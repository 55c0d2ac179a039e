import { secondsAt, type Stop, type View } from "../model";
import { flightSeconds } from "./flight";

export const FRAMES_A_SECOND = 30;

/** A caption takes this long to appear and to go. */
const FADE_SECONDS = 0.4;

/** One frame of a tour's video. */
export interface Frame {
  /** The stop that the camera is leaving; on the first, that one. */
  from: View;
  stop: Stop;
  /** Of the flight there; 1 once it has arrived. */
  share: number;
  /** The opacity of the stop's caption. */
  caption: number;
}

/** A tour as it plays on the page: a flight to each stop, and the time there. A stop without a time keeps the one before. */
export function storyboard(stops: readonly Stop[], openingTime: string): Frame[] {
  let from: View | undefined;
  return stops.flatMap((given) => {
    const stop = { ...given, view: { ...given.view, time: given.view.time ?? from?.time ?? openingTime } };
    const start = from ?? stop.view;
    // Even where the camera stays, the sun may have to move.
    const flight = from ? Math.round(FRAMES_A_SECOND * Math.max(1, flightSeconds(from, stop.view))) : 0;
    const stay = Math.round(FRAMES_A_SECOND * secondsAt(stop));
    from = stop.view;
    return Array.from({ length: flight + stay }, (_, index): Frame => {
      const fromEnds = Math.min(index - flight + 1, flight + stay - index) / FRAMES_A_SECOND;
      return {
        from: start,
        stop,
        share: Math.min(1, (index + 1) / (flight + 1)),
        caption: Math.min(1, Math.max(0, fromEnds / FADE_SECONDS)),
      };
    });
  });
}
