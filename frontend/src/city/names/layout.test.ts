import { expect, test, vi } from "vitest";
import { collide, liesWithin, place, uprightAngle } from "./layout";

const name = (text: string, x: number, y: number, angle = 0) => ({
  text,
  box: { x, y, angle, width: 100, height: 12 },
});
const always = () => true;

test("slanting names collide only where their letters would", () => {
  const slanting = name("A", 0, 0, Math.PI / 4).box;
  expect(collide(slanting, name("B", 25, -25, Math.PI / 4).box)).toBe(false);
  expect(collide(slanting, name("B", 25, -25, -Math.PI / 4).box)).toBe(true);
  expect([0, Math.PI / 2].map((angle) => liesWithin(name("A", 20, 100, angle).box, 800, 600))).toEqual([false, true]);
});

test("the more prominent name keeps its place, and the other takes its next", () => {
  const [main, lane, further] = [name("Main", 0, 0), name("Lane", 30, 5), name("Lane", 30, 60)];
  expect(place([main, lane, further], always, 9)).toEqual([main, further]);
});

test("a name is repeated only far away", () => {
  const spots = [0, 200, 400, 600].map((x) => name("Main", x, 0));
  expect(place(spots, always, 9).map(({ box }) => box.x)).toEqual([0, 600]);
});

test("a hidden name takes no room, and the test for it is rationed", () => {
  const [hidden, lane] = [name("Main", 0, 0), name("Lane", 30, 5)];
  expect(place([hidden, lane], (each) => each !== hidden, 9)).toEqual([lane]);
  const isSeen = vi.fn(() => false);
  place(
    Array.from({ length: 50 }, (_, at) => name(String(at), 0, 0)),
    isSeen,
    9,
  );
  expect(isSeen).toHaveBeenCalledTimes(9);
});

test("no name is upside down", () => {
  expect(uprightAngle({ x: 10, y: 10 }, { x: 0, y: 0 })).toBeCloseTo(Math.PI / 4);
  expect(uprightAngle({ x: 0, y: 0 }, { x: 0, y: 0 })).toBe(0);
});
