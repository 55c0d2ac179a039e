import { expect, test, vi } from "vitest";
import { answer, type Hosted } from "./host";
import { formatEmbedLink, parseEmbedLink, snippet } from "./link";
import type { View } from "./model";
import { along } from "./scene/flight";

test("a link comes back as it was written", () => {
  const link =
    "?dataset=a+b&camera=9.8000000,48.5000000,500.00,20.00,-5.00&tour=x%26y&stop=3&time=2026-06-21T07:05&walk=1&controls=0&lang=de";
  expect(parseEmbedLink(link)).toMatchObject({ dataset: "a b", tour: "x&y", stop: 2, walking: true, bare: true });
  expect(formatEmbedLink(parseEmbedLink(link))).toBe(link);
});

test("what a link gets wrong is left out", () => {
  expect(formatEmbedLink(parseEmbedLink("?camera=1,2&walk=1&stop=0&time=noon&lang=fr"))).toBe("?");
});

test("a title stays text in the snippet", () => {
  const holder = document.createElement("template");
  holder.innerHTML = snippet("about:blank?a=1&copy=2", '"><b>Tom & Jerry');
  expect(holder.content.children).toHaveLength(1);
  expect(holder.content.firstElementChild?.getAttribute("title")).toBe('"><b>Tom & Jerry');
  expect(holder.content.firstElementChild?.getAttribute("src")).toBe("about:blank?a=1&copy=2");
});

test("a flight turns the short way, clears the roofs and ends on its view", () => {
  const from: View = { camera: [179.9995, 0, 2, 350, 0], walking: true };
  const to: View = { camera: [-179.9995, 0, 2, 30, 0], walking: true };
  expect(along(from, to, 0.5)[0]).toBeCloseTo(180, 7);
  expect(along(from, to, 0.5)[3]).toBeCloseTo(370);
  expect(along(from, to, 0.15)[2]).toBeGreaterThan(25);
  expect(along(from, to, 1)[2]).toBeCloseTo(2);
});

test("a host's bad message gets its cause, and a stranger's gets nothing", async () => {
  const flyTo = vi.fn();
  const hosted = { show: { flyTo }, tours: [], places: [] } as unknown as Hosted;
  const errorOf = async (message: object) => (await answer(hosted, message))?.error;
  for (const data of [null, "text", 3, { type: "other" }]) expect(await answer(hosted, data)).toBeUndefined();
  expect(await errorOf({ ridgeline: "constructor" })).toContain("The commands are");
  expect(await errorOf({ ridgeline: "flyTo", camera: [1, 95, 0, 0, 0] })).toContain("Give the camera");
  expect(await errorOf({ ridgeline: "flyTo", camera: [1, 2, 3, 4, 5], time: "noon" })).toContain("Give the time");
  expect(await errorOf({ ridgeline: "playTour" })).toBe("There is no such tour.");
  expect(await errorOf({ ridgeline: "screenshot", pixels: 1e6 })).toContain("7680");
  expect(flyTo).not.toHaveBeenCalled();
  expect(await answer(hosted, { ridgeline: "flyTo", id: 7, camera: [1, 2, 3, 4, 5] })).toEqual({
    ridgeline: "reply",
    id: 7,
  });
  expect(flyTo).toHaveBeenCalledWith({ camera: [1, 2, 3, 4, 5], walking: false });
});
