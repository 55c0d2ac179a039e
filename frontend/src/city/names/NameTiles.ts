import {
  BoundingSphere,
  Cartesian3,
  Cartographic,
  Intersect,
  Math as Angles,
  Rectangle,
  type Camera,
  type Resource,
} from "@cesium/engine";
import type { Api } from "../../api/types";
import type { Site } from "../Site";
import type { NameKind } from "./lettering";

/** A place where a name may stand. */
export interface Spot {
  text: string;
  kind: NameKind;
  /** Lower for the more prominent. */
  rank: number;
  position: Cartesian3;
  /** A metre along its street, which runs `straight` for so many around it. */
  direction: Cartesian3;
  straight: number;
  /** In metres from the camera. */
  reach: number;
}

interface Name extends Pick<Spot, "text" | "kind" | "rank"> {
  spots: [longitude: number, latitude: number, height: number, bearing: number, straight: number][];
}

/** In metres around the buildings. Further out, the ground fades. */
const MARGIN = 45;
const MOST_KEPT = 200;
/** The city counts as loaded without names that take longer. */
const PATIENCE_MILLISECONDS = 4000;

/** Loads the names that the camera can see. The city is of use without them, so a failure is only logged. */
export class NameTiles {
  private layer?: Api["NameLayer"];
  private readonly tiles = new Map<string, Spot[]>();
  private readonly area: Rectangle;
  private asked = false;
  private pending = 0;
  private lastRequest = 0;

  /** `resourceOf` gives an address below the dataset's own. */
  constructor(
    private readonly site: Site,
    private readonly resourceOf: (path: string) => Resource,
    private readonly onLoad: () => void,
  ) {
    this.area = site.rectangle(MARGIN);
  }

  get isLoading(): boolean {
    return this.pending > 0 && performance.now() - this.lastRequest < PATIENCE_MILLISECONDS;
  }

  reload(): void {
    this.asked = false;
  }

  /** Those that have come. It asks for the rest. */
  spotsFor(camera: Camera): Spot[] {
    if (!this.asked) this.fetch("names/layer.json", (layer) => (this.layer = layer as Api["NameLayer"]));
    this.asked = true;
    const { tiles = "", levels = [] } = this.layer ?? {};
    const spots = levels.flatMap(({ z, reach }) =>
      this.cellsFor(camera, z, reach).flatMap((cell) => this.tile(tiles.replace("{z}/{x}/{y}", cell), reach)),
    );
    for (const path of [...this.tiles.keys()].slice(0, -MOST_KEPT)) this.tiles.delete(path);
    return spots;
  }

  private cellsFor(camera: Camera, z: number, reach: number): string[] {
    const side = Math.PI / 2 ** z;
    const sight = camera.frustum.computeCullingVolume(camera.positionWC, camera.directionWC, camera.upWC);
    const { west, south, north, width } = this.area;
    const { minHeight, maxHeight, datumHeight } = this.site.bounds;
    const cells: string[] = [];
    for (let x = Math.floor((west + Math.PI) / side); x * side < west + width + Math.PI; x++) {
      for (let y = Math.floor((south + Math.PI / 2) / side); y * side < north + Math.PI / 2; y++) {
        const [left, bottom] = [x * side - Math.PI, y * side - Math.PI / 2];
        const sphere = BoundingSphere.fromCornerPoints(
          Cartesian3.fromRadians(left, bottom, minHeight + datumHeight),
          Cartesian3.fromRadians(left + side, bottom + side, maxHeight + datumHeight),
        );
        const isNear = Cartesian3.distance(sphere.center, camera.positionWC) < reach + sphere.radius / 2;
        if (isNear && sight.computeVisibility(sphere) !== Intersect.OUTSIDE)
          cells.push(`${z}/${x % 2 ** (z + 1)}/${y}`);
      }
    }
    return cells;
  }

  private tile(path: string, reach: number): Spot[] {
    const known = this.tiles.get(path);
    const spots = known ?? [];
    // The map's order is that of last use.
    this.tiles.delete(path);
    this.tiles.set(path, spots);
    if (!known)
      this.fetch(path, (names) => (names as Name[]).forEach((name) => spots.push(...this.spotsOf(name, reach))));
    return spots;
  }

  private spotsOf({ spots, ...name }: Name, reach: number): Spot[] {
    return spots
      .filter(([longitude, latitude]) => Rectangle.contains(this.area, Cartographic.fromDegrees(longitude, latitude)))
      .map(([longitude, latitude, height, bearing, straight]) => ({
        ...name,
        position: Cartesian3.fromDegrees(longitude, latitude, height),
        direction: this.site.direction(Math.sin(Angles.toRadians(bearing)), Math.cos(Angles.toRadians(bearing)), 0),
        straight,
        reach,
      }));
  }

  private fetch(path: string, take: (answer: unknown) => void): void {
    this.pending++;
    this.lastRequest = performance.now();
    void Promise.resolve(this.resourceOf(path).fetchJson())
      .then(take)
      .catch(console.warn)
      .finally(() => {
        this.pending--;
        this.onLoad();
      });
  }
}
