import type { Viewpoint } from "../../city/CameraControl";
import type { View } from "../model";

export const METRES_PER_DEGREE = 111_320;

/** From or to eye level, a flight first rises this far, to clear the roofs. */
const HOP = 45;

/** What that rise and the way down add to a flight. */
const HOP_SECONDS = 2;

/** The short way from one angle to another, in degrees. */
export function turnBetween(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}

function groundDistance(from: Viewpoint, to: Viewpoint): number {
  const east = turnBetween(from[0], to[0]) * Math.cos((from[1] * Math.PI) / 180);
  return METRES_PER_DEGREE * Math.hypot(east, to[1] - from[1]);
}

export function ease(share: number): number {
  return (1 - Math.cos(Math.PI * share)) / 2;
}

function hops(start: View, end: View): boolean {
  return (start.walking || end.walking) && groundDistance(start.camera, end.camera) > 15;
}

export function flightSeconds(start: View, end: View): number {
  const [from, to] = [start.camera, end.camera];
  const metres = Math.hypot(groundDistance(from, to), to[2] - from[2]);
  const turning = Math.abs(turnBetween(from[3], to[3])) / 90;
  return Math.min(6, Math.sqrt(metres) / 6 + turning + (hops(start, end) ? HOP_SECONDS : 0));
}

/** Where the camera is after a share of a flight's time. */
export function along(start: View, end: View, share: number): Viewpoint {
  const [from, to] = [start.camera, end.camera];
  const eased = ease(share);
  const distance = groundDistance(from, to);
  const hop = hops(start, end) ? HOP : 0;
  const arc = (hop + 0.12 * distance) * Math.sin(Math.PI * share);
  return [
    from[0] + eased * turnBetween(from[0], to[0]),
    from[1] + eased * (to[1] - from[1]),
    from[2] + eased * (to[2] - from[2]) + arc,
    from[3] + eased * turnBetween(from[3], to[3]),
    from[4] + eased * (to[4] - from[4]) - (hop / 3) * Math.sin(Math.PI * share),
  ];
}
