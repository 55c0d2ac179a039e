import { describe, expect, it } from "vitest";
import { formatLink, parseLink, type View } from "./link";

describe("a link to the viewer", () => {
  const view: View = {
    dataset: "delft",
    camera: [4.3571234, 52.0115678, 310.25, 340, -36],
    time: { date: "2026-06-21", minutes: 510 },
    lod: 0,
    colour: "height",
    building: "b1",
  };

  it("is readable, and restores the whole view", () => {
    const link = formatLink(view);
    expect(link).toBe(
      "?dataset=delft&camera=4.3571234,52.0115678,310.25,340.00,-36.00&time=2026-06-21T08:30&lod=0&colour=height&building=b1",
    );
    expect(parseLink(link)).toEqual(view);
  });

  it.each(["a&lod=1#b", "way/12 + 13", "50%2C", "Große Straße: 1,2"])("keeps the building id '%s'", (building) => {
    expect(parseLink(formatLink({ building }))).toEqual({ building });
  });

  it("holds a scale, a comparison and a group, and snaps scales to the ladder", () => {
    const levels = { scale: 5000, compare: { lod: 1 }, building: "b1", group: 5000 };
    expect(formatLink(levels)).toBe("?scale=5000&compare=lod1&building=b1&group=5000");
    expect(parseLink(formatLink(levels))).toEqual(levels);
    expect(parseLink("?scale=12000&compare=900000")).toEqual({ scale: 10000, compare: { scale: 250000 } });
  });

  it("holds what is shown of the survey", () => {
    expect(formatLink({ points: "class", trees: "off" })).toBe("?points=class&trees=off");
    expect(parseLink("?points=class&trees=off")).toEqual({ points: "class", trees: "off" });
  });

  it("leaves out the defaults", () => {
    expect(formatLink({ dataset: "delft", colour: "natural" })).toBe("?dataset=delft");
  });

  it.each([
    "camera=4,52,300,0",
    "camera=4,95,300,0,-30",
    "camera=4,,300,0,-30",
    "camera=4,52,Infinity,0,-30",
    "time=2026-02-30T12:00",
    "lod=5",
    "scale=0",
    "compare=lod7",
    "colour=constructor",
    "points=constructor",
    "building=",
  ])("ignores %s, and keeps the rest", (part) => {
    expect(parseLink(`?dataset=delft&${part}`)).toEqual({ dataset: "delft" });
  });
});
