import {
  BoundingSphere,
  Cartesian2,
  Cartographic,
  HeadingPitchRange,
  Math as Angles,
  PerspectiveFrustum,
  ScreenSpaceEventHandler,
  ScreenSpaceEventType,
  type Cartesian3,
} from "@cesium/engine";
import type { Viewpoint } from "../../city/CameraControl";
import type { City } from "../../city/City";
import { frameWhole } from "../../city/framing";
import { States } from "../../city/States";
import type { SunPosition } from "../../sun/position";
import type { Comment, Consultation, Pin, Place } from "../model";
import { between } from "../offset";
import { Drawing } from "./Drawing";
import { Pins } from "./Pins";

/** In degrees. */
const FIELD_OF_VIEW = { above: 42, eyeLevel: 75 };
const STEEPEST_GAZE = 60;
const GAZE_KEYS: Readonly<Record<string, readonly [turn: number, tilt: number]>> = {
  ArrowLeft: [-8, 0],
  ArrowRight: [8, 0],
  ArrowUp: [0, 5],
  ArrowDown: [0, -5],
};

interface ShowcaseListener {
  /** While a pin is being placed, a tap on another pin means the place behind it. */
  isPlacing: () => boolean;
  onPlace: (place: Place | undefined) => void;
  onComment: (comment: string) => void;
  onEyeLevel: (eyeLevel: boolean) => void;
}

/** A consultation in the city: its variants, its pins, and the camera above the site or in the street. */
export class Showcase {
  private readonly pins: Pins;
  private eyeLevel = false;
  private standpoint = 0;

  static async open(city: City, consultation: Consultation, overlay: HTMLCanvasElement, listener: ShowcaseListener) {
    const states = await States.load(city, consultation, overlay);
    return new Showcase(city, states, new Drawing(city, consultation.id), consultation.outline, listener);
  }

  private constructor(
    private readonly city: City,
    private readonly states: States,
    readonly drawing: Drawing,
    private readonly outline: Consultation["outline"],
    private readonly listener: ShowcaseListener,
  ) {
    const { canvas } = city.stage.scene;
    this.pins = new Pins(city.stage);
    new ScreenSpaceEventHandler(canvas).setInputAction(({ position }: ScreenSpaceEventHandler.PositionedEvent) => {
      const comment = this.pins.commentAt(position);
      if (comment && !listener.isPlacing()) listener.onComment(comment);
      else listener.onPlace(this.placeAt(position));
    }, ScreenSpaceEventType.LEFT_CLICK);
    let last: PointerEvent | undefined;
    canvas.addEventListener("pointerdown", (event) => (last = event));
    canvas.addEventListener("pointermove", (event) => {
      if (!this.eyeLevel || !event.buttons || event.pointerId !== last?.pointerId) return;
      const degrees = FIELD_OF_VIEW.eyeLevel / Math.max(canvas.clientWidth, canvas.clientHeight);
      this.gaze(degrees * (last.clientX - event.clientX), degrees * (event.clientY - last.clientY));
      last = event;
    });
    this.overview(0);
  }

  /** A variant's id or "today", and perhaps another to its left. */
  show(shown: string, left: string | undefined): void {
    this.states.show(shown, left);
  }

  markHome(building: string | undefined): void {
    this.states.markHome(building);
  }

  setPins(comments: readonly Comment[], draft: Pin | undefined): void {
    this.pins.set(comments, draft, this.outline.site.elevation);
  }

  setSun(sun: SunPosition): void {
    this.city.setSun(sun);
  }

  overview(seconds: number): void {
    this.frame(this.outline.site, this.outline.size, -20, seconds);
  }

  /** Shows a home together with the site, from the side so that neither hides the other. */
  visit(home: Place): void {
    const { site, size } = this.outline;
    const [east, north] = between(site, home);
    const middle = (key: keyof Place) => (site[key] + home[key]) / 2;
    const target = { longitude: middle("longitude"), latitude: middle("latitude"), elevation: middle("elevation") };
    this.frame(target, Math.hypot(east, north) / 2 + 0.7 * size, Angles.toDegrees(Math.atan2(east, north)) + 55, 1.2);
  }

  /** Stands in the street and looks at the site: where one stood last, or some standpoints on. */
  stand(further: number): void {
    const { site, size, standpoints, variants } = this.outline;
    this.standpoint = (this.standpoint + further) % standpoints.length;
    const eye = standpoints[this.standpoint];
    if (!eye) return;
    const [east, north] = between(eye, site);
    const { canvas, camera } = this.city.stage.scene;
    // The site's elevation lies a third of the way up.
    const tallest = Math.max(0, ...variants.map(({ height }) => height));
    const base = site.elevation - tallest / 3 - eye.elevation;
    const radius =
      size > tallest + 0.1 ? size / 2 : Math.sqrt(Math.max(...variants.map((each) => each.footprintArea)) / 2);
    const subject = { distance: Math.hypot(east, north), radius, base, top: base + tallest };
    const { pitch, field } = frameWhole(subject, canvas.clientWidth / canvas.clientHeight);
    const height = eye.elevation + this.city.stage.site.datumHeight;
    this.look([eye.longitude, eye.latitude, height, Angles.toDegrees(Math.atan2(east, north)), pitch], true);
    if (camera.frustum instanceof PerspectiveFrustum) camera.frustum.fov = Angles.toRadians(field);
  }

  /** Shows what a comment's author saw, or else its place. */
  recall(pin: Pin): void {
    if (pin.camera) this.look(pin.camera, pin.eyeLevel);
    else this.frame({ ...pin, elevation: pin.elevation ?? this.outline.site.elevation }, 40, -20, 1);
  }

  /** Where the middle is sky, the first thing below it. */
  placeInMiddle(): Place | undefined {
    const { canvas } = this.city.stage.scene;
    for (let share = 0.5; share < 1; share += 0.04) {
      const place = this.placeAt(new Cartesian2(canvas.clientWidth / 2, share * canvas.clientHeight));
      if (place) return place;
    }
    return undefined;
  }

  /** At eye level, the arrows turn the head. Tells whether the key is dealt with. */
  handleKey(event: KeyboardEvent): boolean {
    const gaze = this.eyeLevel && GAZE_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    if (gaze) this.gaze(...gaze);
    else if (event.key === "Home") this.overview(1);
    else return this.eyeLevel && event.key !== "Enter";
    event.preventDefault();
    return true;
  }

  private gaze(turn: number, tilt: number): void {
    const [longitude, latitude, height, heading, pitch] = this.city.camera.viewpoint;
    this.city.camera.viewpoint = [
      longitude,
      latitude,
      height,
      heading + turn,
      Angles.clamp(pitch + tilt, -STEEPEST_GAZE, STEEPEST_GAZE),
    ];
  }

  private look(viewpoint: Viewpoint, eyeLevel: boolean): void {
    this.setEyeLevel(eyeLevel);
    this.city.camera.viewpoint = viewpoint;
  }

  private frame({ longitude, latitude, elevation }: Place, size: number, heading: number, seconds: number): void {
    const { scene, site } = this.city.stage;
    const still = this.eyeLevel || matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.setEyeLevel(false);
    scene.camera.flyToBoundingSphere(new BoundingSphere(site.position(longitude, latitude, elevation), 0), {
      offset: new HeadingPitchRange(Angles.toRadians(heading), Angles.toRadians(-33), 60 + 2.3 * size),
      duration: still ? 0 : seconds,
    });
  }

  private setEyeLevel(eyeLevel: boolean): void {
    const { camera, screenSpaceCameraController: controller } = this.city.stage.scene;
    this.eyeLevel = eyeLevel;
    camera.cancelFlight();
    controller.enableInputs = controller.enableCollisionDetection = !eyeLevel;
    if (camera.frustum instanceof PerspectiveFrustum)
      camera.frustum.fov = Angles.toRadians(FIELD_OF_VIEW[eyeLevel ? "eyeLevel" : "above"]);
    this.listener.onEyeLevel(eyeLevel);
  }

  private placeAt(pixel: Cartesian2): Place | undefined {
    const { scene, site } = this.city.stage;
    const ray = scene.camera.getPickRay(pixel);
    const position = (scene.pickPosition(pixel) as Cartesian3 | undefined) ?? (ray && scene.globe.pick(ray, scene));
    if (!position) return undefined;
    const { longitude, latitude, height } = Cartographic.fromCartesian(position);
    return {
      longitude: Angles.toDegrees(longitude),
      latitude: Angles.toDegrees(latitude),
      elevation: height - site.datumHeight,
    };
  }
}
