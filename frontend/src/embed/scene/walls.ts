/** In metres east and north of some origin. */
export type Spot = readonly [east: number, north: number];

/** A building seen from above: closed rings, the outer one and those of its courtyards. */
export type Outline = readonly (readonly Spot[])[];

/** How near a walker's eyes come to a wall, in metres. Nearer, the picture would cut into it. */
export const BODY = 0.6;

function* wallsOf(outline: Outline): Generator<readonly [Spot, Spot]> {
  for (const ring of outline) {
    let from: Spot | undefined;
    for (const to of ring) {
      if (from) yield [from, to];
      from = to;
    }
  }
}

function nearestOn([[ax, ay], [bx, by]]: readonly [Spot, Spot], [x, y]: Spot): Spot {
  const share = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
  const clamped = Math.min(1, Math.max(0, share));
  return [ax + clamped * (bx - ax), ay + clamped * (by - ay)];
}

export function isIndoors(outlines: readonly Outline[], [x, y]: Spot): boolean {
  return outlines.some((outline) => {
    let inside = false;
    for (const [[ax, ay], [bx, by]] of wallsOf(outline))
      if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
    return inside;
  });
}

function nearestWall(outlines: readonly Outline[], spot: Spot): { at: Spot; distance: number } {
  let nearest = { at: spot, distance: Infinity };
  for (const outline of outlines) {
    for (const wall of wallsOf(outline)) {
      const at = nearestOn(wall, spot);
      const distance = Math.hypot(spot[0] - at[0], spot[1] - at[1]);
      if (distance < nearest.distance) nearest = { at, distance };
    }
  }
  return nearest;
}

/** Where a step ends: it slides along a wall that is in the way. Who stands in a building may walk out of it. */
export function step(outlines: readonly Outline[], from: Spot, [east, north]: Spot): Spot {
  if (isIndoors(outlines, from)) return [from[0] + east, from[1] + north];
  const pieces = Math.ceil(Math.hypot(east, north) / (BODY / 2));
  let spot = from;
  for (let piece = 0; piece < pieces; piece++) {
    let next: Spot = [spot[0] + east / pieces, spot[1] + north / pieces];
    const { at, distance } = nearestWall(outlines, next);
    if (distance < BODY) {
      const push = BODY / (distance || 1);
      next = [at[0] + (next[0] - at[0]) * push, at[1] + (next[1] - at[1]) * push];
      if (isIndoors(outlines, next) || nearestWall(outlines, next).distance < 0.9 * BODY) return spot;
    }
    spot = next;
  }
  return spot;
}

/** A place on a street's middle line, and the heading of that line in degrees. */
export type Street = readonly [east: number, north: number, heading: number];

/** In metres: who comes down further than this from any street lands where they are. */
const STREET_REACH = 100;

/** In metres. One sees this far along a street, and not in a back yard. */
const LONG_SIGHT = 70;

const HEADINGS = Array.from({ length: 24 }, (_, index) => 15 * Math.ceil(index / 2) * (index % 2 ? 1 : -1));

function hasRoom(outlines: readonly Outline[], spot: Spot, metres: number): boolean {
  return !isIndoors(outlines, spot) && nearestWall(outlines, spot).distance > metres;
}

export function nearestStreet(streets: readonly Street[], outlines: readonly Outline[], [x, y]: Spot) {
  return streets
    .map(([east, north, heading]) => ({ spot: [east, north] as Spot, heading, away: Math.hypot(east - x, north - y) }))
    .sort((a, b) => a.away - b.away)
    .find(({ spot, away }) => away < STREET_REACH && hasRoom(outlines, spot, 1.5));
}

/** Without a map: the nearest place in the open with some room around it, and if there is one, with a long view between the `buildings`. */
export function landing(outlines: readonly Outline[], wish: Spot, buildings = outlines): Spot {
  const walls = buildings.flatMap((outline) => [...wallsOf(outline)]);
  let enclosed: Spot | undefined;
  for (let radius = 0; radius < STREET_REACH; radius += 2) {
    for (let turn = 0; turn < 2 * Math.PI; turn += 3 / (radius || 0.1)) {
      const spot: Spot = [wish[0] + radius * Math.sin(turn), wish[1] - radius * Math.cos(turn)];
      if (!hasRoom(outlines, spot, 3)) continue;
      if (HEADINGS.filter((heading) => sight(walls, spot, heading) > LONG_SIGHT).length > 1) return spot;
      enclosed ??= spot;
    }
  }
  return enclosed ?? wish;
}

/** In metres to the first wall. */
function sight(walls: readonly (readonly [Spot, Spot])[], [x, y]: Spot, heading: number): number {
  const [east, north] = [Math.sin((heading * Math.PI) / 180), Math.cos((heading * Math.PI) / 180)];
  let metres = Infinity;
  for (const [[ax, ay], [bx, by]] of walls) {
    const across = east * (by - ay) - north * (bx - ax);
    const away = ((ax - x) * (by - ay) - (ay - y) * (bx - ax)) / across;
    const share = ((ax - x) * north - (ay - y) * east) / across;
    if (away > 0 && share >= 0 && share <= 1) metres = Math.min(metres, away);
  }
  return metres;
}

/** Of some headings in degrees, the one nearest to a wish in which a walker gets furthest, up to 40 m. */
export function openHeading(outlines: readonly Outline[], spot: Spot, wish: number): number {
  const walls = outlines.flatMap((outline) => [...wallsOf(outline)]);
  const tried = HEADINGS.map((turn) => ({
    heading: (wish + turn + 360) % 360,
    room: Math.min(40, sight(walls, spot, wish + turn)),
  }));
  return tried.reduce((best, next) => (next.room > best.room ? next : best)).heading;
}
