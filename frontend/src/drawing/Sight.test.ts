import { expect, test } from "vitest";
import { axes, project, unproject, type Camera } from "./camera";
import { Sight, type Face } from "./Sight";

const camera: Camera = { position: [0, 0, 0], ...axes(0, 0), focal: 100, width: 100, height: 100 };

/** An upright square that faces the camera from the north. */
function wall(north: number, half: number): Face {
  const [a, b, c, d] = [
    [-half, north, -half],
    [half, north, -half],
    [half, north, half],
    [-half, north, half],
  ];
  return { rings: [[...a, ...b, ...c, ...d]], triangles: [...a, ...b, ...c, ...a, ...c, ...d] };
}

test("the nearer face hides the other's pixels, edges and corners", () => {
  const sight = new Sight(camera, [wall(10, 3), wall(20, 4)]);
  expect([sight.faceAt([50, 50]), sight.faceAt([5, 5])]).toEqual([0, -1]);
  expect(sight.edges()).toHaveLength(4);
  expect(sight.cornerNear([70, 30], 20)).toEqual([3, 10, 3]);
});

test("a face that reaches behind the camera is cut, not mirrored", () => {
  const floor = [-50, -50, -2, 50, -50, -2, 0, 50, -2];
  const sight = new Sight(camera, [{ rings: [floor], triangles: floor }]);
  expect(sight.faceAt([50, 20])).toBe(-1);
  const place = unproject(camera, [50.5, 70.5], sight.distanceAt([50.5, 70.5]));
  expect(place[2]).toBeCloseTo(-2, 4);
  expect(project(camera, place)[1]).toBeCloseTo(70.5);
});
