import { useEffect, useRef } from "preact/hooks";
import { messageOf } from "../api/client";
import type { City } from "../city/City";
import { say } from "../i18n/authored";
import { formatWallTime, parseWallTime } from "../sun/clock";
import { parseLink } from "../city/link";
import { type Exhibit, type Place, type Tour } from "./model";
import type { Show } from "./useShow";

export const isFramed = window.parent !== window;

/** What a host page can reach. In a frame it holds nothing but what is published. */
export interface Hosted {
  show: Show;
  city?: City;
  tours: readonly Tour[];
  places: readonly Place[];
}

type Message = Record<string, unknown>;

function stateOf({ show }: Hosted) {
  return {
    camera: show.currentView()?.camera ?? null,
    time: formatWallTime(show.time),
    walking: show.walking,
    tour: (show.stop === undefined ? undefined : show.tour?.id) ?? null,
    stop: show.stop === undefined ? null : show.stop + 1,
    playing: Boolean(show.playing),
    place: show.place?.id ?? null,
  };
}

function contentOf({ tours, places }: Hosted) {
  const named = ({ id, title }: Exhibit) => ({ id, title: say(title) });
  return { tours: tours.map((tour) => ({ ...named(tour), stops: tour.stops.length })), places: places.map(named) };
}

function required<T>(value: T | undefined, refusal: string): T {
  if (value === undefined) throw new Error(refusal);
  return value;
}

function timeOf(value: unknown) {
  return required(parseWallTime(String(value)), "Give the time as in 2026-06-21T16:00.");
}

const COMMANDS: Readonly<Record<string, (hosted: Hosted, message: Message) => unknown>> = {
  getState: stateOf,
  getContent: contentOf,
  flyTo: ({ show }, { camera, time, walking }) => {
    const numbers = Array.isArray(camera) ? parseLink(`?camera=${camera.join()}`).camera : undefined;
    show.flyTo({
      camera: required(numbers, "Give the camera as [longitude, latitude, height, heading, pitch]."),
      time: time === undefined ? undefined : formatWallTime(timeOf(time)),
      walking: walking === true,
    });
  },
  setTime: ({ show }, { time }) => show.setTime(timeOf(time)),
  showPlace: ({ show, places }, { place }) =>
    show.showPlace(
      required(
        places.find(({ id }) => id === place),
        "There is no such place.",
      ),
    ),
  playTour: ({ show, tours }, { tour: wanted, stop = 1, playing }) => {
    const tour = required(
      wanted === undefined ? tours[0] : tours.find(({ id }) => id === wanted),
      "There is no such tour.",
    );
    required(tour.stops[Number(stop) - 1], "The tour has no such stop.");
    show.showStop(tour, Number(stop) - 1, playing !== false);
  },
  pause: ({ show }) => show.pause(),
  dismiss: ({ show }) => show.dismiss(),
  walk: ({ show }, { walking }) => show.walk(walking !== false),
  screenshot: ({ city }, { pixels = 1920 }) => {
    const size = required(
      [Number(pixels)].find((value) => value >= 100 && value <= 7680),
      "Give 100 to 7680 pixels.",
    );
    return required(city, "The city is not drawn in 3D.").photograph(Math.round(size));
  },
};

/** The reply to a host's message, or nothing if that is not meant for this page. */
export async function answer(hosted: Hosted, data: unknown): Promise<Message | undefined> {
  const message: Message = typeof data === "object" ? { ...data } : {};
  const { ridgeline: name, id } = message;
  if (typeof name !== "string") return undefined;
  try {
    const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    const known = required(command, `The commands are ${Object.keys(COMMANDS).join(", ")}.`);
    return { ridgeline: "reply", id, result: await known(hosted, message) };
  } catch (error) {
    return { ridgeline: "reply", id, error: messageOf(error) };
  }
}

/** Obeys the page that frames this one, and tells it what happens. */
export function useHost(hosted: Hosted, ready: boolean, settled: boolean): void {
  const latest = useRef(hosted);
  latest.current = hosted;
  useEffect(() => {
    if (!isFramed || !ready) return;
    const obey = (event: MessageEvent) => {
      if (event.source !== parent) return;
      void answer(latest.current, event.data).then((reply) => reply && parent.postMessage(reply, "*"));
    };
    addEventListener("message", obey);
    parent.postMessage({ ridgeline: "ready", ...contentOf(latest.current) }, "*");
    return () => removeEventListener("message", obey);
  }, [ready]);

  const { tour, stop, playing, place, walking, time } = hosted.show;
  useEffect(() => {
    if (isFramed && ready) parent.postMessage({ ridgeline: "state", ...stateOf(latest.current), settled }, "*");
  }, [ready, settled, tour, stop, playing, place, walking, time]);
}
