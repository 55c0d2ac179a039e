import { act, renderHook } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { ReadyDataset } from "../api/datasets";
import { NO_TEXT } from "../i18n/authored";
import { formatEmbedLink, type Link } from "./link";
import { type Stop, type Tour } from "./model";
import { useShow } from "./useShow";

const stopAt = (time: string): Stop => ({
  title: NO_TEXT,
  text: NO_TEXT,
  seconds: 2,
  view: { camera: [9, 48, 500, 0, -20], time: `2026-06-21T${time}`, walking: false },
});
const STOPS = [stopAt("08:00"), stopAt("12:00"), stopAt("20:00")];
const TOUR: Tour = { id: "day", version: 1, published: true, title: NO_TEXT, text: NO_TEXT, stops: STOPS };
const DATASET = { id: "town", bounds: { west: 9, south: 48, east: 9.1, north: 48.1 } } as ReadyDataset;

afterEach(() => vi.useRealTimers());

test("a tour plays to its end, and a step back stops it", async () => {
  vi.useFakeTimers();
  const content = { dataset: DATASET, link: { autoplay: true }, tours: [TOUR], places: [] };
  const { result } = renderHook(() => useShow(undefined, true, content));
  const wait = async (milliseconds: number) => {
    for (let waited = 0; waited < milliseconds; waited += 100)
      await act(async () => {
        await vi.advanceTimersByTimeAsync(100);
      });
  };
  await wait(3000);
  expect(result.current).toMatchObject({ stop: 1, playing: true, time: { minutes: 720 } });
  await act(() => result.current.showStop(TOUR, 0, false));
  await wait(5000);
  expect(result.current).toMatchObject({ stop: 0, playing: false, time: { minutes: 480 } });
  await act(() => result.current.showStop(TOUR, 1, true));
  await wait(5000);
  expect(result.current).toMatchObject({ stop: 2, playing: false, time: { minutes: 1200 } });
});

test("the link says what is on the screen, and opens on that", async () => {
  const open = (link: Link) =>
    renderHook(() => useShow(undefined, true, { dataset: DATASET, link, tours: [TOUR], places: [] })).result;
  const show = open({});
  await act(() => show.current.showStop(TOUR, 0, false));
  expect(formatEmbedLink(show.current.currentLink())).toBe("?dataset=town&tour=day&stop=1");
  await act(() => show.current.setTime({ ...show.current.time, minutes: 600 }));
  expect(open(show.current.currentLink()).current).toMatchObject({ stop: 0, time: { minutes: 600 } });

  const strayed = open({ tour: "day", stop: 1, camera: [9.05, 48, 80, 90, -5] });
  expect(strayed.current.currentLink()).toMatchObject({ tour: "day", stop: 1, camera: [9.05, 48, 80, 90, -5] });
});
