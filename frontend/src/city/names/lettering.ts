import type { Box } from "./layout";

export type NameKind = "town" | "district" | "water" | "park" | "street";

interface Lettering {
  size: number;
  weight: string;
  colour: string;
  capitals?: boolean;
}

const HALO = "rgb(255 253 249 / 88%)";

const LETTERING: Record<NameKind, Lettering> = {
  town: { size: 19, weight: "600", colour: "#33383e" },
  district: { size: 12.5, weight: "600", colour: "#565b62", capitals: true },
  water: { size: 12, weight: "italic 500", colour: "#235a75" },
  park: { size: 12, weight: "italic 500", colour: "#3c6236" },
  street: { size: 11.5, weight: "500", colour: "#3a3f46" },
};

/** Writes names on a canvas of its own, which stays sharp however coarsely the city is drawn. */
export class Sheet {
  readonly canvas = Object.assign(document.createElement("canvas"), { className: "names", ariaHidden: "true" });
  private readonly pen = this.canvas.getContext("2d");
  private readonly widths = new Map<string, number>();

  measure(text: string, kind: NameKind): { width: number; height: number } {
    const width = this.widths.get(kind + text) ?? this.pen?.measureText(this.prepare(text, kind)).width ?? 0;
    this.widths.set(kind + text, width);
    return { width, height: LETTERING[kind].size };
  }

  draw(names: readonly { text: string; kind: NameKind; box: Box; opacity: number }[]): void {
    const { canvas, pen } = this;
    canvas.hidden = names.length === 0;
    if (!pen || canvas.hidden) return;
    const ratio = devicePixelRatio;
    const [width, height] = [Math.round(canvas.clientWidth * ratio), Math.round(canvas.clientHeight * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.resetTransform();
    pen.clearRect(0, 0, width, height);
    Object.assign(pen, {
      textAlign: "center",
      textBaseline: "middle",
      lineJoin: "round",
      lineWidth: 3.2,
      strokeStyle: HALO,
    });
    for (const { text, kind, box, opacity } of names) {
      const written = this.prepare(text, kind);
      pen.setTransform(ratio, 0, 0, ratio, Math.round(box.x * ratio), Math.round(box.y * ratio));
      pen.rotate(box.angle);
      pen.globalAlpha = opacity;
      pen.strokeText(written, 0, 0);
      pen.fillText(written, 0, 0);
    }
  }

  private prepare(text: string, kind: NameKind): string {
    const { size, weight, colour, capitals } = LETTERING[kind];
    if (this.pen) {
      this.pen.font = `${weight} ${size}px Inter, system-ui, sans-serif`;
      this.pen.fillStyle = colour;
      this.pen.letterSpacing = capitals ? "1.6px" : "0.2px";
    }
    return capitals ? text.toUpperCase() : text;
  }
}
