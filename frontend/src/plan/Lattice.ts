import type { LatticeNodes, Place, Point } from "./model";

const SIDE = 5;

/** Lagrange's weights of the five nodes, at a share of the way from the first to the last. */
function weights(share: number): number[] {
  const at = share * (SIDE - 1);
  return Array.from({ length: SIDE }, (_, node) => {
    let weight = 1;
    for (let other = 0; other < SIDE; other++) if (other !== node) weight *= (at - other) / (node - other);
    return weight;
  });
}

/** Converts between the dataset's system and the globe, by a polynomial through places that the server has converted. */
export class Lattice {
  constructor(private readonly known: LatticeNodes) {}

  get centre(): Place {
    return [(this.known.minX + this.known.maxX) / 2, (this.known.minY + this.known.maxY) / 2];
  }

  /** Longitude and latitude in degrees, and the height above the ellipsoid. */
  toGlobe([x, y, z = 0]: Place): Point {
    const { minX, minY, maxX, maxY, nodes } = this.known;
    const [across, along] = [weights((x - minX) / (maxX - minX)), weights((y - minY) / (maxY - minY))];
    let [longitude, latitude, height] = [0, 0, z];
    nodes.forEach((node, index) => {
      const weight = (across[index % SIDE] ?? 0) * (along[Math.floor(index / SIDE)] ?? 0);
      longitude += weight * node[0];
      latitude += weight * node[1];
      height += weight * node[2];
    });
    return [longitude, latitude, height];
  }

  /** By Newton's method. */
  fromGlobe([longitude, latitude, height]: Point): Point {
    let [x, y] = this.centre;
    for (let round = 0; round < 4; round++) {
      const [here, east, north] = [this.toGlobe([x, y]), this.toGlobe([x + 1, y]), this.toGlobe([x, y + 1])];
      const [a, b, c, d] = [east[0] - here[0], north[0] - here[0], east[1] - here[1], north[1] - here[1]];
      const [u, v] = [((longitude - here[0] + 540) % 360) - 180, latitude - here[1]];
      x += (d * u - b * v) / (a * d - b * c);
      y += (a * v - c * u) / (a * d - b * c);
    }
    return [x, y, height - this.toGlobe([x, y])[2]];
  }
}
