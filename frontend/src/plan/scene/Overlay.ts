import {
  Cartesian2,
  Cartesian3,
  Cartographic,
  Color,
  Math as Angles,
  PrimitiveCollection,
  type ImageryLayer,
  type Material,
  type Scene,
} from "@cesium/engine";
import type { City } from "../../city/City";
import type { Lattice } from "../Lattice";
import type { Built, Outline, Place, PlanningFile, Point, Result, TreeChange } from "../model";
import { Eye } from "./Eye";
import { groundLayer, mapLayer } from "./imagery";
import { normalOf } from "./Mesh";
import { ACCENT, boundaries, dots, findings, line, proposals, trees, type Shapes } from "./shapes";
import { Streamlines } from "./Streamlines";

/** What lies under a pixel. */
export interface Spot {
  point: Point;
  on: "ground" | "roof" | "facade";
  metresPerPixel: number;
}

/** In metres: a point on a facade is moved this far out, to be sure that it is outdoors. */
const OFF_FACADE = 0.3;

/** All that the workbench adds to the city's picture. The page talks to this class, and never to Cesium. */
export class Overlay {
  readonly eye: Eye;
  private readonly scene: Scene;
  private readonly plainGround: Material | undefined;
  private readonly groups = new Map<string, PrimitiveCollection>();
  private maps: ImageryLayer[] = [];
  private painted?: ImageryLayer;
  private wind?: Streamlines;

  constructor(
    private readonly city: City,
    private readonly lattice: Lattice,
  ) {
    this.scene = city.stage.scene;
    this.eye = new Eye(city, lattice, (place) => this.lifted(place));
    this.plainGround = this.scene.globe.material;
    this.scene.globe.baseColor = Color.fromCssColorString("#d9dbc6");
  }

  showProposals(built: readonly Built[]): void {
    this.replace("proposals", proposals(built, this.lattice));
  }

  /** They stand on the ground as it is loaded, so they are drawn again once more of it is. */
  showTrees(changes: readonly TreeChange[]): () => void {
    let feet = "";
    const draw = (loading = 0) => {
      const now = loading > 0 ? feet : changes.map(({ place }) => this.lifted(place)[2].toFixed(1)).join();
      if (now !== feet || changes.length === 0)
        this.replace(
          "trees",
          trees(changes, (place) => this.lifted(place), this.lattice),
        );
      feet = now;
    };
    draw();
    return changes.length === 0 ? () => undefined : this.scene.globe.tileLoadProgressEvent.addEventListener(draw);
  }

  showOutlines(outlines: readonly Outline[]): void {
    this.replace("outlines", boundaries(outlines, this.lattice));
  }

  showSketch(places: readonly Place[], joined: "no" | "open" | "closed"): void {
    const corners = places.map((place) => this.lifted(place));
    const path = joined === "no" ? [] : [...corners, ...(joined === "closed" ? corners.slice(0, 1) : [])];
    this.replace("sketch", [...line(path, ACCENT, this.lattice), ...dots(corners, ACCENT, this.lattice)]);
  }

  /** Drawn shadows are only a preview, and would falsify a map's colours, so they go while one is shown. */
  showResult(result: Result | undefined): void {
    if (this.painted) this.scene.imageryLayers.remove(this.painted);
    this.painted = result && groundLayer(result, this.lattice);
    if (this.painted) this.scene.imageryLayers.add(this.painted);
    this.scene.shadowMap.enabled = !this.painted;
    this.replace("result", result ? findings(result, this.lattice) : []);
    this.wind?.stop();
    this.wind = new Streamlines(result?.features.filter(({ properties }) => properties.streamline) ?? [], this.lattice);
    this.replace("wind", [this.wind.lines]);
    this.wind.play(() => (this.scene.isDestroyed() ? this.wind?.stop() : this.scene.requestRender()));
  }

  showMaps(files: readonly PlanningFile[], dataset: string, onError: (file: PlanningFile) => void): void {
    for (const layer of this.maps) this.scene.imageryLayers.remove(layer);
    this.maps = files.map((file) =>
      mapLayer(file, dataset, this.scene.globe.cartographicLimitRectangle, () => onError(file)),
    );
    for (const layer of this.maps) this.scene.imageryLayers.add(layer);
    if (this.painted) this.scene.imageryLayers.raiseToTop(this.painted);
    this.changed();
  }

  /** With `groundOnly`, buildings are looked through. */
  spotAt(x: number, y: number, groundOnly: boolean): Spot | undefined {
    const { camera, globe, canvas } = this.scene;
    const ray = camera.getPickRay(new Cartesian2(x, y));
    const surface = (dx: number, dy: number) =>
      this.scene.pickPosition(new Cartesian2(x + dx, y + dy)) as Cartesian3 | undefined;
    const ground = ray && globe.pick(ray, this.scene);
    const hit = (groundOnly ? undefined : surface(0, 0)) ?? ground;
    if (!hit) return undefined;
    const metresPerPixel = Cartesian3.distance(camera.positionWC, hit) / canvas.clientWidth;
    const point = this.pointOf(hit);
    if (ground && (hit === ground || point[2] - this.lifted([point[0], point[1]])[2] < 0.4)) {
      return { point: this.pointOf(ground), on: "ground", metresPerPixel };
    }
    const [right, above] = [surface(2, 0), surface(0, -2)];
    const normal = right && above ? normalOf(point, this.pointOf(right), this.pointOf(above)) : ([0, 0, 1] as const);
    return Math.abs(normal[2]) > 0.25
      ? { point, on: "roof", metresPerPixel }
      : {
          point: [point[0] + OFF_FACADE * normal[0], point[1] + OFF_FACADE * normal[1], point[2]],
          on: "facade",
          metresPerPixel,
        };
  }

  /** The ground in the middle of the picture. */
  get focus(): Place {
    const { clientWidth, clientHeight } = this.scene.canvas;
    return this.spotAt(clientWidth / 2, clientHeight / 2, true)?.point ?? this.lattice.centre;
  }

  visit(place: Place, size: number): void {
    const [longitude, latitude] = this.lattice.toGlobe(place);
    this.city.camera.visit({ longitude, latitude, elevation: this.lifted(place)[2], size });
  }

  /** A place without a height gets the ground's. */
  lifted([x, y, z]: Place): Point {
    const [longitude, latitude, datum] = this.lattice.toGlobe([x, y]);
    const ground = this.scene.globe.getHeight(Cartographic.fromDegrees(longitude, latitude));
    return [x, y, z ?? (ground === undefined ? this.city.stage.site.bounds.minHeight : ground - datum)];
  }

  private pointOf(position: Cartesian3): Point {
    const { longitude, latitude, height } = Cartographic.fromCartesian(position);
    return this.lattice.fromGlobe([Angles.toDegrees(longitude), Angles.toDegrees(latitude), height]);
  }

  private replace(name: string, shapes: Shapes): void {
    const group =
      this.groups.get(name) ?? (this.scene.primitives.add(new PrimitiveCollection()) as PrimitiveCollection);
    this.groups.set(name, group);
    group.removeAll();
    for (const shape of shapes) if (shape) group.add(shape);
    this.changed();
  }

  /** Cesium paints the ground's material over the planner's maps, so it goes while there are any. */
  private changed(): void {
    this.scene.globe.material = this.maps.length > 0 || this.painted ? undefined : this.plainGround;
    this.city.stage.invalidate();
  }
}
