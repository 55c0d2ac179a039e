import { describe, expect, it } from "vitest";
import { formatWallTime, offsetLabel, openingTime, parseWallTime, toInstant, toWallTime, usableZone } from "./clock";

describe("the city's clock", () => {
  it.each([
    ["Europe/Amsterdam", "2026-06-21", 960, "2026-06-21T14:00Z"],
    ["Europe/Amsterdam", "2026-12-21", 960, "2026-12-21T15:00Z"],
    ["America/St_Johns", "2026-01-10", 1380, "2026-01-11T02:30Z"],
    ["Asia/Kathmandu", "2026-01-01", 0, "2025-12-31T18:15Z"],
    ["UTC", "2026-01-01", 5, "2026-01-01T00:05Z"],
  ])("converts both ways in %s on %s", (zone, date, minutes, utc) => {
    expect(toInstant({ date, minutes }, zone)).toBe(Date.parse(utc));
    expect(toWallTime(Date.parse(utc), zone)).toEqual({ date, minutes });
  });

  it("takes a skipped hour as the next, and a repeated one the first time", () => {
    const zone = "Europe/Amsterdam";
    expect(toWallTime(toInstant({ date: "2026-03-29", minutes: 150 }, zone), zone).minutes).toBe(210);
    expect(offsetLabel(toInstant({ date: "2026-10-25", minutes: 150 }, zone), zone)).toBe("+02:00");
  });

  it("falls back to UTC for a zone that the browser does not know", () => {
    expect(["Asia/Tokyo", "Mars/Olympus", null].map(usableZone)).toEqual(["Asia/Tokyo", "UTC", "UTC"]);
  });

  it("reads what it writes", () => {
    const time = { date: "2028-02-29", minutes: 545 };
    expect(formatWallTime(time)).toBe("2028-02-29T09:05");
    expect(parseWallTime("2028-02-29T09:05")).toEqual(time);
  });

  it.each(["2026-02-29T12:00", "2026-06-21T24:00", "2026-13-01T12:00", "2026-06-21", ""])("refuses '%s'", (text) => {
    expect(parseWallTime(text)).toBeUndefined();
  });

  it("opens in the summer of the city's hemisphere", () => {
    expect([52, -41].map((latitude) => openingTime(latitude).date.slice(5))).toEqual(["06-21", "12-21"]);
  });
});
