import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { centreOf, type ReadyDataset } from "../api/datasets";
import type { Viewpoint } from "../city/CameraControl";
import type { City } from "../city/City";
import { formatWallTime, openingTime, parseWallTime, toInstant, usableZone, type WallTime } from "../sun/clock";
import { sunPosition, type SunPosition } from "../sun/position";
import { formatEmbedLink, type Link } from "./link";
import { secondsAt, type Place, type Tour, type View } from "./model";
import type { Director } from "./scene/Director";

/** What is being shown. */
interface Programme {
  tour?: Tour;
  /** Without it, the tour is only offered. */
  stop?: number;
  playing?: boolean;
  place?: Place;
  /** The last one that was flown to. */
  view?: View;
  arrived?: boolean;
  /** Where the camera came to rest there. */
  rest?: Viewpoint;
  /** Whether `view` is a link's own, and not that of its place or stop. */
  strayed?: boolean;
}

/** The state of the page, and all that visitors, the editor and a host page can do with it. */
export interface Show extends Programme {
  director?: Director;
  time: WallTime;
  walking: boolean;
  /** As it is at this moment. */
  currentView: () => View | undefined;
  /** The link to what is on the screen. That of an untouched place or stop follows its later edits. */
  currentLink: () => Link;
  /** Shows what a link says. */
  follow: (link: Link) => void;
  setTime: (time: WallTime) => void;
  /** At a time on the city's clocks, as a view has it. */
  sunAt: (time: string) => SunPosition;
  flyTo: (view: View) => void;
  showPlace: (place: Place) => void;
  showStop: (tour: Tour, stop: number, playing: boolean) => void;
  pause: () => void;
  /** Ends the tour, or closes the place. */
  dismiss: () => void;
  walk: (walking: boolean) => Promise<void>;
}

function opening(link: Link, tours: readonly Tour[], places: readonly Place[]): Programme {
  const place = places.find(({ id }) => id === link.place);
  const own = link.camera && { view: { camera: link.camera, walking: Boolean(link.walking) }, strayed: true };
  if (place) return { place, view: place.view, ...own };
  const named = tours.find(({ id }) => id === link.tour);
  if (own && !named) return own;
  const tour = named ?? tours.find(({ published }) => published);
  if (!tour) return {};
  if (link.edit) return { view: tour.stops[0]?.view };
  const stop = Math.min(link.stop ?? 0, tour.stops.length - 1);
  const begun = link.stop !== undefined || link.autoplay;
  return { tour, stop: begun ? stop : undefined, playing: link.autoplay, view: tour.stops[stop]?.view, ...own };
}

/** The view that a link opens on, if it is not the whole city. */
export function openingView(link: Link, tours: readonly Tour[], places: readonly Place[]): View | undefined {
  return opening(link, tours, places).view;
}

function useDirector(city: City | undefined, dataset: string): Director | undefined {
  const [director, setDirector] = useState<Director>();
  useEffect(() => {
    if (!city) return;
    const made = import("./scene/Director").then(({ Director }) => new Director(city, dataset));
    void made.then(setDirector);
    return () => void made.then((old) => old.close());
  }, [city, dataset]);
  return director;
}

interface Content {
  dataset: ReadyDataset;
  link: Link;
  tours: readonly Tour[];
  places: readonly Place[];
}

/** @param ready whether the visitor sees the city, or a picture in its place: a tour waits for that */
export function useShow(city: City | undefined, ready: boolean, { dataset, link, tours, places }: Content): Show {
  const director = useDirector(city, dataset.id);
  const centre = useMemo(() => centreOf(dataset.bounds), [dataset.bounds]);
  const [programme, setProgramme] = useState(() => opening(link, tours, places));
  const [clock, setClock] = useState(() => ({
    time: parseWallTime(link.time ?? programme.view?.time ?? "") ?? openingTime(centre.latitude),
    gently: false,
  }));
  const { tour, stop, playing, view, arrived } = programme;

  useEffect(() => {
    director?.setSun(sunPosition(toInstant(clock.time, usableZone(dataset.timeZone)), centre), clock.gently);
  }, [director, clock, dataset.timeZone, centre]);

  const firstView = useRef(view);
  useEffect(() => {
    if (!view) return;
    void (director?.fly(view, view === firstView.current) ?? Promise.resolve(true)).then((gotThere) => {
      const rest = gotThere ? director?.view.camera : view.camera;
      setProgramme((now) => (now.view === view ? { ...now, arrived: true, rest } : now));
    });
  }, [director, view]);

  const go = (next: View, part: Programme) => {
    const time = parseWallTime(next.time ?? "");
    if (time) setClock({ time, gently: true });
    // A copy, so that the camera also returns to a view that it has been to.
    setProgramme({ ...part, view: { ...next } });
  };
  const showStop = (shown: Tour, index: number, play: boolean) => {
    const next = shown.stops[index];
    if (next) go(next.view, { tour: shown, stop: index, playing: play });
  };
  const pause = () => setProgramme((now) => (now.playing ? { ...now, playing: false } : now));

  const advance = useRef(pause);
  advance.current = () => (tour?.stops[(stop ?? 0) + 1] ? showStop(tour, (stop ?? 0) + 1, true) : pause());
  // An ordinary effect ends only after the next frame, and on a slow device the timer would outlive its stop.
  useLayoutEffect(() => {
    const current = tour?.stops[stop ?? 0];
    if (!current || !playing || !arrived || !ready) return;
    const timer = setTimeout(() => advance.current(), 1000 * secondsAt(current));
    return () => clearTimeout(timer);
  }, [tour, stop, playing, arrived, ready]);

  const currentView = () => {
    const seen = director && !director.isFlying ? director.view : view;
    return seen && { ...seen, time: formatWallTime(clock.time) };
  };

  return {
    ...programme,
    director,
    time: clock.time,
    walking: Boolean(view?.walking),
    currentView,
    currentLink: () => {
      const seen = currentView();
      const { place, rest, strayed } = programme;
      const moved = rest && seen && formatEmbedLink({ camera: rest }) !== formatEmbedLink({ camera: seen.camera });
      const exhibit = place ? { place: place.id } : tour && { tour: tour.id, stop };
      if (!exhibit || moved || strayed) return { dataset: dataset.id, ...exhibit, ...seen };
      return { dataset: dataset.id, ...exhibit, time: seen?.time === view?.time ? undefined : seen?.time };
    },
    follow: (next) => {
      const shown = opening(next, tours, places);
      if (shown.view) go({ ...shown.view, time: next.time ?? shown.view.time }, shown);
      else setProgramme(shown);
    },
    setTime: (time) => setClock({ time, gently: false }),
    sunAt: (time) => sunPosition(toInstant(parseWallTime(time) ?? clock.time, usableZone(dataset.timeZone)), centre),
    flyTo: (next) => go(next, {}),
    showPlace: (place) => go(place.view, { place }),
    showStop,
    pause,
    dismiss: () => setProgramme((now) => ({ view: now.view, arrived: now.arrived })),
    walk: async (walking) => {
      if (director && walking !== director.view.walking)
        go(walking ? await director.viewOnFoot() : director.viewFromAbove(), {});
    },
  };
}
