import { Camera, Cartesian3, GeographicProjection, Math as Angles, type Scene } from "@cesium/engine";
import { expect, test } from "vitest";
import { CameraControl } from "./CameraControl";
import type { Site } from "./Site";

test.each([
  [340, -36],
  [100, 3],
  [215, -90],
])("a heading of %d° and a pitch of %d° are read without moving the camera", (heading, pitch) => {
  const stage = { drawingBufferWidth: 4, drawingBufferHeight: 3, mapProjection: new GeographicProjection() };
  const camera = new Camera(stage as unknown as Scene);
  const control = new CameraControl({ camera, screenSpaceCameraController: {} } as Scene, {} as Site);
  control.viewpoint = [4.88, 52.36, 700, heading, pitch];
  const pose = () => [camera.position, camera.direction, camera.up].map((way) => Cartesian3.clone(way));
  const before = pose();

  [4.88, 52.36, 700, heading, pitch].forEach((value, at) => expect(control.viewpoint[at]).toBeCloseTo(value, 4));
  expect(pose()).toEqual(before);
  expect(Angles.toDegrees(camera.heading)).toBeCloseTo(heading, 4);
});
