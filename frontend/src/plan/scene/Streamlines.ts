import { Color, Material, PolylineCollection } from "@cesium/engine";
import { points } from "../geometry";
import type { Lattice } from "../Lattice";
import type { Feature } from "../model";
import { onGlobe } from "./Mesh";

/** A puff is so many of a line's points long, and passes so many a second. */
const PUFF = 10;
const POINTS_A_SECOND = 6;

/** In milliseconds: each step redraws the whole city, so the puffs come to rest after a while. */
const STEP = 66;
const DURATION = 30_000;

const FABRIC = {
  type: "Streamline",
  uniforms: { color: Color.BLACK, puffs: 1, phase: 0 },
  source: `czm_material czm_getMaterial(czm_materialInput at) {
    czm_material material = czm_getDefaultMaterial(at);
    float head = pow(fract(at.st.s * puffs - phase), 4.0);
    material.diffuse = mix(color.rgb, vec3(1.0), head);
    material.alpha = 0.55 + 0.45 * head;
    return material;
  }`,
};

/** Puffs that travel along the wind's streamlines. A line's points are equally far apart in time, so they move as the air does. */
export class Streamlines {
  readonly lines = new PolylineCollection();
  private readonly materials: Material[] = [];
  private timer?: number;

  constructor(features: readonly Feature[], lattice: Lattice) {
    for (const { rings, colour } of features) {
      const positions = points(rings[0] ?? []).map((place) => onGlobe(lattice, place));
      const uniforms = { color: Color.fromCssColorString(colour), puffs: positions.length / PUFF, phase: 0 };
      const material = new Material({ fabric: { ...FABRIC, uniforms }, translucent: true });
      this.materials.push(material);
      this.lines.add({ positions, width: 3, material });
    }
  }

  /** They stand still for a visitor who wants less motion. */
  play(redraw: () => void): void {
    if (this.materials.length === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const end = performance.now() + DURATION;
    this.timer = window.setInterval(() => {
      if (performance.now() > end) this.stop();
      const phase = ((performance.now() / 1000) * (POINTS_A_SECOND / PUFF)) % 1;
      for (const material of this.materials) (material.uniforms as { phase: number }).phase = phase;
      redraw();
    }, STEP);
  }

  stop(): void {
    window.clearInterval(this.timer);
  }
}
