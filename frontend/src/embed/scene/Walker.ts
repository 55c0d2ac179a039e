import { Cartographic } from "@cesium/engine";
import { apiUrl, request } from "../../api/client";
import type { Viewpoint } from "../../city/CameraControl";
import type { City } from "../../city/City";
import { METRES_PER_DEGREE, turnBetween } from "./flight";
import { landing, openHeading, step, type Outline, type Spot } from "./walls";

/** In metres. */
const EYE = 1.7;

/** The server sends the walls within 150 m, and is asked again after this many. */
const ASK_AFTER = 70;

/** Moves the camera at eye level over the ground, and keeps it out of buildings and within the city. */
export class Walker {
  private walls: { origin: Spot; outlines: Outline[] } | undefined;
  private askedAt?: Spot;

  constructor(
    private readonly city: City,
    private readonly dataset: string,
  ) {}

  /** Where to stand to see a place, given in degrees, when one comes from above with a heading. */
  async landingAt(wish: Spot, heading: number): Promise<Viewpoint> {
    const place = this.withinCity(wish);
    await this.learnWalls(place);
    const { origin, outlines } = this.walls ?? { origin: place, outlines: [] };
    const spot = landing(outlines, toMetres(origin, place));
    const stand = toDegrees(origin, spot);
    const { centre } = this.city.stage.site;
    const height = this.eyeHeight(stand) ?? Cartographic.fromCartesian(centre).height;
    return [...stand, height, openHeading(outlines, spot, heading), 4];
  }

  /** By metres ahead and to the right, and by degrees. */
  move({ ahead = 0, right = 0, turn = 0, tilt = 0 }): void {
    const [longitude, latitude, height, heading, pitch] = this.city.camera.viewpoint;
    const here: Spot = [longitude, latitude];
    const [sin, cos] = [Math.sin((heading * Math.PI) / 180), Math.cos((heading * Math.PI) / 180)];
    const { origin, outlines } = this.walls ?? { origin: here, outlines: [] };
    const stride: Spot = [ahead * sin + right * cos, ahead * cos - right * sin];
    const there = this.withinCity(toDegrees(origin, step(outlines, toMetres(origin, here), stride)));
    const look = Math.min(75, Math.max(-60, pitch + tilt));
    this.city.camera.viewpoint = [...there, this.eyeHeight(there) ?? height, heading + turn, look];
  }

  /** Call it for each frame, since finer terrain arrives while one stands. */
  settle(): void {
    const [longitude, latitude, height, heading, pitch] = this.city.camera.viewpoint;
    const here: Spot = [longitude, latitude];
    const eye = this.eyeHeight(here) ?? height;
    if (Math.abs(eye - height) > 0.02) this.city.camera.viewpoint = [...here, eye, heading, pitch];
    if (!this.askedAt || Math.hypot(...toMetres(this.askedAt, here)) > ASK_AFTER) void this.learnWalls(here);
  }

  private eyeHeight(place: Spot): number | undefined {
    const { scene, site } = this.city.stage;
    const ground = scene.globe.getHeight(Cartographic.fromDegrees(...place));
    // A tile that spans half the globe is flat, and lies far below it.
    return ground !== undefined && ground > site.datumHeight + site.bounds.minHeight - 50 ? ground + EYE : undefined;
  }

  private withinCity([longitude, latitude]: Spot): Spot {
    const { west, south, east, north } = this.city.stage.site.bounds;
    const margin = 40 / METRES_PER_DEGREE;
    const across = Math.min(turnBetween(west, east) + margin, Math.max(-margin, turnBetween(west, longitude)));
    return [turnBetween(0, west + across), Math.min(north + margin, Math.max(south - margin, latitude))];
  }

  /** Without an answer one can still walk, if through walls. */
  private async learnWalls(origin: Spot): Promise<void> {
    this.askedAt = origin;
    const near = origin.map((degrees) => degrees.toFixed(6)).join(",");
    const found = await request<Outline[]>(apiUrl`datasets/${this.dataset}/outlines?near=${near}`).catch(console.warn);
    if (!found || this.askedAt !== origin) return;
    const outlines = found.map((rings) => rings.map((ring) => ring.map((corner) => toMetres(origin, corner))));
    this.walls = { origin, outlines };
  }
}

function metresEast(origin: Spot): number {
  return METRES_PER_DEGREE * Math.cos((origin[1] * Math.PI) / 180);
}

function toMetres(origin: Spot, place: Spot): Spot {
  return [turnBetween(origin[0], place[0]) * metresEast(origin), (place[1] - origin[1]) * METRES_PER_DEGREE];
}

export function toDegrees(origin: Spot, spot: Spot): Spot {
  return [origin[0] + spot[0] / metresEast(origin), origin[1] + spot[1] / METRES_PER_DEGREE];
}
