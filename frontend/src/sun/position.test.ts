import { describe, expect, it } from "vitest";
import { describeSun, sunPosition } from "./position";

const TILT_OF_THE_EARTH = 23.44;

describe("the sun", () => {
  it("matches the worked example of NREL's Solar Position Algorithm", () => {
    const sun = sunPosition(Date.parse("2003-10-17T12:30:30-07:00"), { longitude: -105.1786, latitude: 39.742476 });
    expect(sun.azimuth).toBeCloseTo(194.34, 1);
    expect(sun.altitude).toBeCloseTo(90 - 50.112, 1);
  });

  it.each([
    [52, 180, 90 - 52 + TILT_OF_THE_EARTH],
    [-41, 0, 90 - 41 - TILT_OF_THE_EARTH],
  ])("culminates at latitude %d in June as geometry says", (latitude, azimuth, altitude) => {
    const sun = sunPosition(Date.parse("2026-06-21T12:02Z"), { longitude: 0, latitude });
    expect(sun.altitude).toBeCloseTo(altitude, 1);
    expect(Math.cos(((sun.azimuth - azimuth) * Math.PI) / 180)).toBeCloseTo(1, 4);
  });

  it("stays up at midnight in the polar summer", () => {
    const sun = sunPosition(Date.parse("2026-06-21T00:02Z"), { longitude: 0, latitude: 78 });
    expect(sun.altitude).toBeCloseTo(78 - 90 + TILT_OF_THE_EARTH, 1);
  });

  it("is described in words", () => {
    expect(describeSun({ azimuth: 230, altitude: 50.6 })).toBe("Sun 51° high in the south-west");
    expect(describeSun({ azimuth: 355, altitude: 4 })).toBe("Sun 4° high in the north");
    expect(describeSun({ azimuth: 300, altitude: -1 })).toBe("The sun is down");
  });
});
