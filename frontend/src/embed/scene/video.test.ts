import { expect, test } from "vitest";
import type { Stop } from "../model";
import { along, flightSeconds } from "./flight";
import { FRAMES_A_SECOND, storyboard } from "./storyboard";
import { wrap } from "./video";

const stop = (longitude: number, seconds: number, time?: string): Stop => ({
  title: { en: "A stop" },
  text: {},
  seconds,
  view: { camera: [longitude, 52, 200, 0, -30], walking: false, time },
});

test("a video stays at each stop, and flies between them without a caption", () => {
  const [first, second, third] = [stop(4, 2), stop(4.004, 1, "2027-06-21T22:00"), stop(4.004, 1)];
  const frames = storyboard([first, second, third], "2027-06-21T16:00");
  expect(frames.length / FRAMES_A_SECOND).toBeCloseTo(2 + flightSeconds(first.view, second.view) + 1 + 1 + 1, 1);
  expect(frames.slice(0, 60).every(({ share }) => share === 1)).toBe(true);
  expect(frames.filter(({ share }) => share < 1).every(({ caption }) => caption === 0)).toBe(true);
  expect(frames[30]).toMatchObject({ caption: 1, stop: { view: { time: "2027-06-21T16:00" } } });
  expect(frames.at(-1)?.stop.view.time).toBe("2027-06-21T22:00");
});

test("a short flight to eye level takes its time over the roofs", () => {
  const street: Stop = { ...stop(4, 1), view: { camera: [4.0004, 52, 170, 0, 4], walking: true } };
  const heights = storyboard([stop(4, 1), street], "2027-06-21T16:00").map(
    (frame) => along(frame.from, frame.stop.view, frame.share)[2],
  );
  const steps = heights.slice(1).map((height, index) => Math.abs(height - (heights[index] ?? 0)));
  expect(Math.max(...steps) * FRAMES_A_SECOND).toBeLessThan(60);
});

test("a caption breaks between words, and a long one ends in dots", () => {
  const fits = (line: string) => line.length <= 7;
  expect(wrap("an old\ncanal house", fits)).toEqual(["an old", "canal", "house"]);
  expect(wrap("", fits)).toEqual([]);
  expect(wrap("water ".repeat(9), fits)).toEqual(["water", "water", "water", "water …"]);
});
