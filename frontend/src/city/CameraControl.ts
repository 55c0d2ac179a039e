import {
  BoundingSphere,
  CameraEventType,
  Cartesian3,
  HeadingPitchRange,
  KeyboardEventModifier,
  Math as Angles,
  Matrix4,
  PerspectiveFrustum,
  Ray,
  Transforms,
  type Scene,
} from "@cesium/engine";
import type { Site } from "./Site";

/** Where the camera is, in degrees and metres above the ellipsoid, and which way it looks. */
export type Viewpoint = readonly [longitude: number, latitude: number, height: number, heading: number, pitch: number];

const FIELD_OF_VIEW = Angles.toRadians(42);
const HOME_HEADING = Angles.toRadians(-20);
const HOME_PITCH = Angles.toRadians(-36);
const FLATTEST_PITCH = Angles.toRadians(-5);
const STEEPEST_PITCH = Angles.toRadians(-89);

/** A large city opens on its middle, near enough to tell the buildings apart. */
const LONGEST_HOME_RANGE = 3000;
const SHORTEST_RANGE = 15;

/** Moves the camera around the ground in the middle of the picture. */
export class CameraControl {
  constructor(
    private readonly scene: Scene,
    private readonly site: Site,
  ) {
    const { frustum } = scene.camera;
    if (frustum instanceof PerspectiveFrustum) frustum.fov = FIELD_OF_VIEW;
    const controller = scene.screenSpaceCameraController;
    controller.minimumZoomDistance = 2;
    controller.maximumZoomDistance = site.farthestView;
    controller.zoomEventTypes = [CameraEventType.WHEEL, CameraEventType.PINCH];
    controller.tiltEventTypes = [
      CameraEventType.RIGHT_DRAG,
      CameraEventType.MIDDLE_DRAG,
      CameraEventType.PINCH,
      { eventType: CameraEventType.LEFT_DRAG, modifier: KeyboardEventModifier.CTRL },
    ];
    controller.enableLook = false;
  }

  /** Until the returned function is called, no terrain lifts the camera, whether or not a page has turned collisions on. */
  ignoreTerrain(): () => void {
    const controller = this.scene.screenSpaceCameraController;
    const usual = controller.minimumCollisionTerrainHeight;
    controller.minimumCollisionTerrainHeight = -usual;
    return () => {
      // Cesium may still hold the ground's height from a tile that is long replaced.
      Object.assign(this.scene, { _globeHeightDirty: true });
      controller.minimumCollisionTerrainHeight = usual;
    };
  }

  /** Asking Cesium for the heading shakes its camera by a rounding error, which would have the next frame drawn, and so on. */
  get viewpoint(): Viewpoint {
    const { positionCartographic: place, positionWC, directionWC, upWC } = this.scene.camera;
    const toLocal = Matrix4.inverseTransformation(Transforms.eastNorthUpToFixedFrame(positionWC), new Matrix4());
    const local = (way: Cartesian3) => Matrix4.multiplyByPointAsVector(toLocal, way, new Cartesian3());
    const sight = local(directionWC);
    const ahead = Math.abs(sight.z) < 0.999 ? sight : local(upWC);
    const [heading, pitch] = [Angles.zeroToTwoPi(Math.atan2(ahead.x, ahead.y)), Angles.asinClamped(sight.z)];
    const { toDegrees } = Angles;
    return [toDegrees(place.longitude), toDegrees(place.latitude), place.height, toDegrees(heading), toDegrees(pitch)];
  }

  set viewpoint([longitude, latitude, height, heading, pitch]: Viewpoint) {
    this.scene.camera.setView({
      destination: Cartesian3.fromDegrees(longitude, latitude, height),
      orientation: { heading: Angles.toRadians(heading), pitch: Angles.toRadians(pitch), roll: 0 },
    });
  }

  /** From the camera to the ground that it looks at, in metres. */
  get range(): number {
    return Cartesian3.distance(this.scene.camera.positionWC, this.focus());
  }

  home(seconds = 1): void {
    const range = Math.min(LONGEST_HOME_RANGE, (1.02 * this.site.radius) / Math.tan(FIELD_OF_VIEW / 2));
    // Perspective makes the near half of the city the larger one, so the camera aims short of the middle.
    const target = Cartesian3.add(
      this.site.centre,
      this.site.direction(0.015 * range, -0.045 * range, 0),
      new Cartesian3(),
    );
    this.fly(target, new HeadingPitchRange(HOME_HEADING, HOME_PITCH, Math.max(120, range)), seconds);
  }

  /** Flies to something of a size in metres, at an elevation in the dataset's own system. */
  visit(target: { longitude: number; latitude: number; elevation: number; size: number }): void {
    const offset = new HeadingPitchRange(this.scene.camera.heading, Angles.toRadians(-45), 90 + 3 * target.size);
    this.fly(this.site.position(target.longitude, target.latitude, target.elevation), offset, 1.2);
  }

  faceNorth(): void {
    this.orbit({ turn: -Angles.toDegrees(this.scene.camera.heading) }, 0.6);
  }

  /** The angles are in degrees; a zoom of 2 halves the distance. */
  orbit({ turn = 0, tilt = 0, zoom = 1 }, seconds = 0): void {
    const { camera, screenSpaceCameraController: controller } = this.scene;
    const offset = new HeadingPitchRange(
      camera.heading + Angles.toRadians(turn),
      Angles.clamp(camera.pitch + Angles.toRadians(tilt), STEEPEST_PITCH, FLATTEST_PITCH),
      Angles.clamp(this.range / zoom, SHORTEST_RANGE, controller.maximumZoomDistance),
    );
    this.fly(this.focus(), offset, seconds);
  }

  /** Moves level with the ground, by shares of the distance to it. */
  pan(right: number, forward: number): void {
    const { camera } = this.scene;
    const [sin, cos] = [Math.sin(camera.heading), Math.cos(camera.heading)];
    camera.move(this.site.direction(right * cos + forward * sin, forward * cos - right * sin, 0), this.range);
  }

  private focus(): Cartesian3 {
    const { camera, globe } = this.scene;
    const sight = new Ray(camera.positionWC, camera.directionWC);
    return (
      globe.pick(sight, this.scene) ?? Ray.getPoint(sight, Cartesian3.distance(camera.positionWC, this.site.centre))
    );
  }

  private fly(target: Cartesian3, offset: HeadingPitchRange, seconds: number): void {
    const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : seconds;
    this.scene.camera.flyToBoundingSphere(new BoundingSphere(target, 0), { offset, duration });
  }
}
