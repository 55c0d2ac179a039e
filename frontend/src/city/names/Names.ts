import { Cartesian2, Cartesian3, Matrix4, PerspectiveFrustum, type Resource, type Scene } from "@cesium/engine";
import type { Site } from "../Site";
import { liesWithin, place, uprightAngle, type Box, type Candidate, type Pixel } from "./layout";
import { Sheet, type NameKind } from "./lettering";
import { NameTiles, type Spot } from "./NameTiles";

/** A spot as the camera sees it now. */
interface Sighting extends Candidate {
  spot: Spot;
  kind: NameKind;
  /** The middle and the ends of its text, in the city. */
  points: Cartesian3[];
  fits: boolean;
}

/** While the camera moves, names follow their spots, and are chosen anew only so often. */
const LAYOUT_MILLISECONDS = 350;
const FADE_MILLISECONDS = 200;
/** How many spots one layout may test for what stands before them, in motion and at rest. */
const BUDGET = { moving: 50, still: 220 };
/** In metres from the camera: nearer than this, one is in the place and needs no name of it. */
const NEAREST: Record<NameKind, number> = { town: 1500, district: 450, water: 12, park: 12, street: 12 };
/** Under a view flatter than this sine, names stand upright like street signs, and only near by. */
const GRAZING = 0.13;
const SIGN_REACH = 350;

const towards = (from: Cartesian3, direction: Cartesian3, metres: number) =>
  Cartesian3.add(from, Cartesian3.multiplyByScalar(direction, metres, new Cartesian3()), new Cartesian3());

/** Writes the names of streets, waters, parks and districts on the city. A name is shown whole or not at all. */
export class Names {
  private readonly sheet = new Sheet();
  private readonly tiles: NameTiles;
  private readonly up: Cartesian3;
  /** The spots that are written, with when they came. */
  private placed = new Map<Spot, number>();
  private shown = true;
  private timer?: ReturnType<typeof setTimeout>;
  private lastFrame = 0;
  private fading = 0;

  /** `resourceOf` gives an address below the dataset's own. */
  constructor(
    private readonly scene: Scene,
    site: Site,
    resourceOf: (path: string) => Resource,
  ) {
    this.up = site.direction(0, 0, 1);
    this.tiles = new NameTiles(site, resourceOf, () => this.schedule());
    scene.canvas.after(this.sheet.canvas);
    scene.postRender.addEventListener(() => {
      this.lastFrame = performance.now();
      this.draw();
      this.schedule();
    });
  }

  get isLoading(): boolean {
    return this.tiles.isLoading;
  }

  /** Asks again whether the names have changed, as they do at the end of an import. */
  reload(): void {
    this.tiles.reload();
    this.schedule();
  }

  show(shown: boolean): void {
    this.shown = shown;
    this.schedule();
  }

  /** Chooses the names for the frame that has just been drawn. */
  layOut(atRest = true): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.scene.isDestroyed()) return;
    const { clientWidth, clientHeight } = this.scene.canvas;
    const offCentre = ({ box }: Sighting) => Math.hypot(box.x - clientWidth / 2, box.y - clientHeight / 2);
    const isNew = ({ spot }: Sighting) => Number(!this.placed.has(spot));
    const candidates = (this.shown ? this.tiles.spotsFor(this.scene.camera) : [])
      .flatMap((spot) => this.sight(spot) ?? [])
      .filter(({ fits, box }) => fits && liesWithin(box, clientWidth, clientHeight))
      .sort((a, b) => a.spot.rank - b.spot.rank || isNew(a) - isNew(b) || offCentre(a) - offCentre(b));
    const now = performance.now();
    const budget = this.placed.size + (atRest ? BUDGET.still : BUDGET.moving);
    const chosen = place(candidates, ({ points }) => points.every((point) => this.isSeen(point)), budget);
    this.placed = new Map(chosen.map(({ spot }) => [spot, this.placed.get(spot) ?? now]));
    this.draw();
  }

  private schedule(): void {
    this.timer ??= setTimeout(() => {
      const atRest = performance.now() - this.lastFrame > 0.9 * LAYOUT_MILLISECONDS;
      this.layOut(atRest);
      if (!atRest) this.schedule();
    }, LAYOUT_MILLISECONDS);
  }

  private draw(): void {
    cancelAnimationFrame(this.fading);
    if (this.scene.isDestroyed()) return;
    const atOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const names = [...this.placed].flatMap(([spot, since]) => {
      const sighting = this.sight(spot);
      const opacity = atOnce ? 1 : Math.min(1, (performance.now() - since) / FADE_MILLISECONDS);
      return sighting ? [{ ...sighting, opacity }] : [];
    });
    this.sheet.draw(names);
    if (names.some(({ opacity }) => opacity < 1)) this.fading = requestAnimationFrame(() => this.draw());
  }

  private sight(spot: Spot): Sighting | undefined {
    const { text, kind, position, direction, straight } = spot;
    const { positionWC: eye, rightWC: right } = this.scene.camera;
    const offset = Cartesian3.subtract(eye, position, new Cartesian3());
    const distance = Cartesian3.magnitude(offset);
    if (distance > spot.reach || distance < NEAREST[kind]) return undefined;

    // From afar a name rises towards the eaves, or every street across the view would hide its own.
    const isArea = kind === "town" || kind === "district";
    const middle = towards(position, this.up, isArea ? 45 : Math.min(14, 2.6 + 0.008 * distance));
    const [centre, beside, ahead] = [middle, towards(middle, right, 1), towards(middle, direction, 1)].map((point) =>
      this.pixelOf(point),
    );
    if (!centre || !beside || !ahead) return undefined;

    const isSign = Cartesian3.dot(offset, this.up) < GRAZING * distance;
    const isAlong = straight > 0 && !isSign;
    const next = isAlong ? ahead : beside;
    const size = this.sheet.measure(text, kind);
    const metres = size.width / Math.hypot(next.x - centre.x, next.y - centre.y);
    const box: Box = { ...centre, ...size, angle: isAlong ? uprightAngle(centre, ahead) : 0 };
    const ends = [-0.4, 0.4].map((share) => towards(middle, isAlong ? direction : right, share * metres));
    const fits = isAlong ? metres < 1.25 * straight : isArea || !isSign || distance < SIGN_REACH;
    // A level name spans the houses beside its spot, which need not hide it.
    return { spot, text, kind, box, fits, points: isAlong ? [middle, ...ends] : [middle] };
  }

  private pixelOf(point: Cartesian3): Pixel | undefined {
    const { camera, canvas } = this.scene;
    const { x, y, z } = Matrix4.multiplyByPoint(camera.viewMatrix, point, new Cartesian3());
    if (z >= 0 || !(camera.frustum instanceof PerspectiveFrustum)) return undefined;
    const scale = canvas.clientHeight / 2 / Math.tan((camera.frustum.fovy ?? 1) / 2) / -z;
    return { x: canvas.clientWidth / 2 + x * scale, y: canvas.clientHeight / 2 - y * scale };
  }

  /** Whether neither a card of the page nor, by the depths of the last frame, a part of the city is before it. */
  private isSeen(point: Cartesian3): boolean {
    const pixel = this.pixelOf(point);
    const { left, top } = this.scene.canvas.getBoundingClientRect();
    if (!pixel || document.elementFromPoint(left + pixel.x, top + pixel.y)?.closest(".card")) return false;
    const hit = this.scene.pickPosition(new Cartesian2(pixel.x, pixel.y)) as Cartesian3 | undefined;
    const eye = this.scene.camera.positionWC;
    return !hit || Cartesian3.distance(eye, hit) > 0.99 * Cartesian3.distance(eye, point) - 1;
  }
}
