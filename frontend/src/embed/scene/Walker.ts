import { Cartographic } from "@cesium/engine";
import { apiUrl, request } from "../../api/client";
import type { Viewpoint } from "../../city/CameraControl";
import type { City } from "../../city/City";
import { deckHeight, type Corner, type Deck } from "./decks";
import { METRES_PER_DEGREE, turnBetween } from "./flight";
import { landing, nearestStreet, openHeading, step, type Outline, type Spot, type Street } from "./walls";

/** In metres. */
const EYE = 1.7;

/** The server sends what lies within 150 m, and is asked again after this many. */
const ASK_AFTER = 70;

/** In metres: a walker steps up onto a deck that is no higher, and passes under any other. */
const HIGHEST_STEP = 2;

/** In metres east and north of an origin. */
interface Surroundings {
  origin: Spot;
  buildings: Outline[];
  /** The buildings, and the water and yards that no bridge crosses. */
  obstacles: Outline[];
  decks: Deck[];
  streets: Street[];
}

/** As the server has them, in degrees. */
interface Walkways {
  barred: Outline[];
  decks: Deck[];
  streets: Street[];
}

/** Moves the camera at eye level over streets and bridges, and keeps it out of buildings and water, and within the city. */
export class Walker {
  private around?: Surroundings;
  private askedAt?: Spot;

  constructor(
    private readonly city: City,
    private readonly dataset: string,
  ) {}

  /** Where to stand to see a place, given in degrees, when one comes from above with a heading. */
  async landingAt(wish: Spot, heading: number): Promise<Viewpoint> {
    const place = this.withinCity(wish);
    await this.lookAround(place);
    const { origin, buildings, obstacles, streets } = this.around ?? nothingAround(place);
    const street = nearestStreet(streets, obstacles, toMetres(origin, place));
    const spot = street?.spot ?? landing(obstacles, toMetres(origin, place), buildings);
    const facing = street && street.heading + (Math.abs(turnBetween(heading, street.heading)) > 90 ? 180 : 0);
    const stand = toDegrees(origin, spot);
    const { centre } = this.city.stage.site;
    const height = this.eyeHeight(stand) ?? Cartographic.fromCartesian(centre).height;
    return [...stand, height, openHeading(obstacles, spot, facing ?? heading), 4];
  }

  /** By metres ahead and to the right, and by degrees. */
  move({ ahead = 0, right = 0, turn = 0, tilt = 0 }): void {
    const [longitude, latitude, height, heading, pitch] = this.city.camera.viewpoint;
    const here: Spot = [longitude, latitude];
    const [sin, cos] = [Math.sin((heading * Math.PI) / 180), Math.cos((heading * Math.PI) / 180)];
    const { origin, obstacles } = this.around ?? nothingAround(here);
    const stride: Spot = [ahead * sin + right * cos, ahead * cos - right * sin];
    const there = this.withinCity(toDegrees(origin, step(obstacles, toMetres(origin, here), stride)));
    const look = Math.min(75, Math.max(-60, pitch + tilt));
    this.city.camera.viewpoint = [...there, this.eyeHeight(there, height) ?? height, heading + turn, look];
  }

  /** Call it for each frame, since finer terrain arrives while one stands. */
  settle(): void {
    const [longitude, latitude, height, heading, pitch] = this.city.camera.viewpoint;
    const here: Spot = [longitude, latitude];
    const eye = this.eyeHeight(here, height) ?? height;
    if (Math.abs(eye - height) > 0.02) this.city.camera.viewpoint = [...here, eye, heading, pitch];
    if (!this.askedAt || Math.hypot(...toMetres(this.askedAt, here)) > ASK_AFTER) void this.lookAround(here);
  }

  private eyeHeight(place: Spot, before = Infinity): number | undefined {
    const { scene, site } = this.city.stage;
    const ground = scene.globe.getHeight(Cartographic.fromDegrees(...place));
    // A tile that spans half the globe is flat, and lies far below it. Until the decks are known, the ground may be a canal's.
    if (ground === undefined || ground < site.datumHeight + site.bounds.minHeight - 50 || !this.around)
      return undefined;
    const { origin, decks } = this.around;
    const deck = deckHeight(decks, toMetres(origin, place), before - EYE + HIGHEST_STEP - site.datumHeight);
    return Math.max(ground, site.datumHeight + (deck ?? -Infinity)) + EYE;
  }

  private withinCity([longitude, latitude]: Spot): Spot {
    const { west, south, east, north } = this.city.stage.site.bounds;
    const margin = 40 / METRES_PER_DEGREE;
    const across = Math.min(turnBetween(west, east) + margin, Math.max(-margin, turnBetween(west, longitude)));
    return [turnBetween(0, west + across), Math.min(north + margin, Math.max(south - margin, latitude))];
  }

  /** Without an answer one can still walk, if through walls. */
  private async lookAround(origin: Spot): Promise<void> {
    this.askedAt = origin;
    const near = origin.map((degrees) => degrees.toFixed(6)).join(",");
    const found = await Promise.all([
      request<Outline[]>(apiUrl`datasets/${this.dataset}/outlines?near=${near}`),
      request<Walkways>(apiUrl`datasets/${this.dataset}/walkways?near=${near}`),
    ]).catch(console.warn);
    if (this.askedAt !== origin) return;
    if (found) {
      const [outlines, { barred, decks, streets }] = found;
      const placed = (rings: Outline) => rings.map((ring) => ring.map((corner) => toMetres(origin, corner)));
      const lifted = ([longitude, latitude, third]: Corner): Corner => [
        ...toMetres(origin, [longitude, latitude]),
        third,
      ];
      const buildings = outlines.map(placed);
      this.around = {
        origin,
        buildings,
        obstacles: [...buildings, ...barred.map(placed)],
        decks: decks.map(([a, b, c]) => [lifted(a), lifted(b), lifted(c)]),
        streets: streets.map(lifted),
      };
    }
    this.around ??= nothingAround(origin);
    if (!this.city.stage.scene.isDestroyed()) this.city.stage.invalidate();
  }
}

function nothingAround(origin: Spot): Surroundings {
  return { origin, buildings: [], obstacles: [], decks: [], streets: [] };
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
