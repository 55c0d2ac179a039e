import { Cartesian2, Cartesian3, Math as Angles, PerspectiveFrustum, Ray } from "@cesium/engine";
import type { City } from "../../city/City";
import type { SunPosition } from "../../sun/position";
import type { Position, View } from "../model";
import { along, ease, flightSeconds, turnBetween } from "./flight";
import { toDegrees, Walker } from "./Walker";

/** In degrees, across the picture's longer side. */
const FIELD = { above: 55, walking: 75 };

const DAWN_SECONDS = 2.5;

/** In metres. What is further away is mostly behind houses. */
const WALKERS_SIGHT = 90;

/** Calls `draw` with the share of the time that has passed, until it is over or `stop` is called. */
function animate(seconds: number, draw: (share: number) => void): { stop: () => void; ended: Promise<boolean> } {
  const duration = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 1000 * seconds;
  const start = performance.now();
  let stopped = false;
  const ended = new Promise<boolean>((resolve) => {
    const frame = () => {
      const share = duration > 0 ? Math.min(1, (performance.now() - start) / duration) : 1;
      if (!stopped) draw(share);
      if (stopped || share === 1) resolve(!stopped);
      else requestAnimationFrame(frame);
    };
    frame();
  });
  return { stop: () => (stopped = true), ended };
}

function sunBetween(from: SunPosition, to: SunPosition, share: number): SunPosition {
  return {
    azimuth: from.azimuth + ease(share) * turnBetween(from.azimuth, to.azimuth),
    altitude: Angles.lerp(from.altitude, to.altitude, ease(share)),
    season: share < 0.5 ? from.season : to.season,
  };
}

function fieldOf({ walking }: View): number {
  return Angles.toRadians(walking ? FIELD.walking : FIELD.above);
}

/** Shows the city to visitors: in flights from view to view, and on foot. */
export class Director {
  readonly walker: Walker;
  private walking = false;
  private lent = false;
  private flight?: ReturnType<typeof animate>;
  private dawn?: ReturnType<typeof animate>;
  private sun?: SunPosition;

  constructor(
    private readonly city: City,
    dataset: string,
  ) {
    this.walker = new Walker(city, dataset);
    this.onFrame(() => this.walking && !this.flight && !this.lent && this.walker.settle());
  }

  get view(): View {
    return { camera: this.city.camera.viewpoint, walking: this.walking };
  }

  get isFlying(): boolean {
    return Boolean(this.flight);
  }

  /** Resolves to whether it got there. */
  async fly(to: View, atOnce = false): Promise<boolean> {
    this.flight?.stop();
    const { camera: eye, screenSpaceCameraController: controller } = this.city.stage.scene;
    const { frustum } = eye;
    const from = this.view;
    const fromField = frustum instanceof PerspectiveFrustum ? (frustum.fov ?? 0) : 0;
    const toField = fieldOf(to);
    eye.cancelFlight();
    this.walking = to.walking;
    controller.enableInputs = controller.enableCollisionDetection = false;
    const flight = animate(atOnce ? 0 : flightSeconds(from, to), (share) => {
      this.city.camera.viewpoint = along(from, to, share);
      if (frustum instanceof PerspectiveFrustum) frustum.fov = Angles.lerp(fromField, toField, ease(share));
      this.city.stage.invalidate();
    });
    this.flight = flight;
    const arrived = await flight.ended;
    if (this.flight === flight) {
      this.flight = undefined;
      if (frustum instanceof PerspectiveFrustum) frustum.fov = toField;
      controller.enableInputs = controller.enableCollisionDetection = !to.walking;
    }
    return arrived;
  }

  /** Keeps the visitor's hands off the camera while `work` poses it, and then puts camera and sun back. */
  async borrow<T>(work: () => Promise<T>): Promise<T> {
    await this.flight?.ended;
    this.dawn?.stop();
    const { view } = this;
    const { screenSpaceCameraController: controller } = this.city.stage.scene;
    this.lent = true;
    controller.enableInputs = controller.enableCollisionDetection = false;
    try {
      return await work();
    } finally {
      this.lent = false;
      await this.fly(view, true);
      if (this.sun) this.city.setSun(this.sun);
    }
  }

  /** Sets the camera and the sun as they are after a share of a flight. */
  pose(from: View, to: View, share: number, suns: readonly [from: SunPosition, to: SunPosition]): void {
    const { frustum } = this.city.stage.scene.camera;
    this.city.camera.viewpoint = along(from, to, share);
    if (frustum instanceof PerspectiveFrustum) frustum.fov = Angles.lerp(fieldOf(from), fieldOf(to), ease(share));
    this.city.setSun(sunBetween(...suns, share));
  }

  /** Hands the camera back to the visitor. A flight to eye level goes on, since half of it would end in the air. */
  interrupt(): void {
    if (!this.walking) this.flight?.stop();
  }

  /** At eye level, near what is in the middle of the picture. */
  async viewOnFoot(): Promise<View> {
    const [longitude, latitude] = this.positionAt();
    return { camera: await this.walker.landingAt([longitude, latitude], this.view.camera[3]), walking: true };
  }

  /** From behind and above the walker. */
  viewFromAbove(): View {
    const [longitude, latitude, height, heading] = this.view.camera;
    const turn = Angles.toRadians(heading);
    const behind = toDegrees([longitude, latitude], [-220 * Math.sin(turn), -220 * Math.cos(turn)]);
    return { camera: [...behind, height + 125, heading, -28], walking: false };
  }

  setSun(to: SunPosition, gently: boolean): void {
    const from = this.sun ?? to;
    this.dawn?.stop();
    this.dawn = animate(gently && from !== to ? DAWN_SECONDS : 0, (share) => {
      this.sun = sunBetween(from, to, share);
      this.city.setSun(this.sun);
    });
  }

  /** What is seen at a pixel of the window, by default in the middle. For the sky, a place in the air toward it. */
  positionAt(pixel?: readonly [x: number, y: number]): Position {
    const { scene, site } = this.city.stage;
    const { left, top, width, height } = scene.canvas.getBoundingClientRect();
    const at = pixel ? new Cartesian2(pixel[0] - left, pixel[1] - top) : new Cartesian2(width / 2, height / 2);
    const sight = scene.camera.getPickRay(at) ?? new Ray(scene.camera.positionWC, scene.camera.directionWC);
    const range = Cartesian3.distance(scene.camera.positionWC, site.centre);
    const drawn = scene.pickPosition(at) as Cartesian3 | undefined;
    const hit = drawn && Cartesian3.distance(drawn, site.centre) < 2 * site.radius ? drawn : undefined;
    const place = scene.ellipsoid.cartesianToCartographic(
      hit ?? scene.globe.pick(sight, scene) ?? Ray.getPoint(sight, range),
    );
    return [Angles.toDegrees(place.longitude), Angles.toDegrees(place.latitude), place.height];
  }

  /** Where a position is in the window, unless it is behind the camera, or too far for a walker to see. */
  pixelOf(position: Position): { x: number; y: number } | undefined {
    const { scene } = this.city.stage;
    const point = Cartesian3.fromDegrees(...position);
    const offset = Cartesian3.subtract(point, scene.camera.positionWC, new Cartesian3());
    if (this.walking && Cartesian3.magnitude(offset) > WALKERS_SIGHT) return undefined;
    const ahead = Cartesian3.dot(offset, scene.camera.directionWC) > 0;
    const pixel = ahead ? scene.cartesianToCanvasCoordinates(point) : undefined;
    const { left, top } = scene.canvas.getBoundingClientRect();
    return pixel && { x: pixel.x + left, y: pixel.y + top };
  }

  /** Calls back after each frame that is drawn, until what it returns is called. */
  onFrame(listener: () => void): () => void {
    return this.city.stage.scene.postRender.addEventListener(listener);
  }

  close(): void {
    this.flight?.stop();
    this.dawn?.stop();
  }
}
