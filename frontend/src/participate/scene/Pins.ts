import { BillboardCollection, VerticalOrigin, type Cartesian2 } from "@cesium/engine";
import type { City } from "../../city/City";
import type { Comment, Pin } from "../model";

const [WIDTH, HEIGHT, SHARPNESS] = [28, 36, 2];
const COLOURS = { comment: "#c2452d", draft: "#25292e" };

function picture(colour: string): string {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SHARPNESS * WIDTH,
    height: SHARPNESS * HEIGHT,
  });
  const pen = canvas.getContext("2d");
  if (pen) {
    const drop = new Path2D("M14 34C8 26 2 21 2 14a12 12 0 0 1 24 0c0 7-6 12-12 20z");
    pen.scale(SHARPNESS, SHARPNESS);
    Object.assign(pen, { fillStyle: colour, strokeStyle: "white", lineWidth: 2 });
    pen.fill(drop);
    pen.stroke(drop);
    pen.fillStyle = "white";
    pen.fill(new Path2D("M14 10a4 4 0 1 0 0 8a4 4 0 1 0 0-8"));
  }
  return canvas.toDataURL();
}

/** The comments' pins, which show through buildings. */
export class Pins {
  private readonly billboards = new BillboardCollection();
  private readonly images = { comment: picture(COLOURS.comment), draft: picture(COLOURS.draft) };

  constructor(private readonly stage: City["stage"]) {
    stage.scene.primitives.add(this.billboards);
  }

  /** A draft without an elevation is drawn at `usualElevation`. */
  set(comments: readonly Comment[], draft: Pin | undefined, usualElevation: number): void {
    this.billboards.removeAll();
    const add = (pin: Pin, image: string, comment?: string) =>
      this.billboards.add({
        id: { comment },
        image,
        position: this.stage.site.position(pin.longitude, pin.latitude, pin.elevation ?? usualElevation),
        width: WIDTH,
        height: HEIGHT,
        verticalOrigin: VerticalOrigin.BOTTOM,
        disableDepthTestDistance: Infinity,
      });
    for (const { id, pin } of comments) if (pin) add(pin, this.images.comment, id);
    if (draft) add(draft, this.images.draft);
    this.stage.invalidate();
  }

  commentAt(position: Cartesian2): string | undefined {
    if (this.billboards.length === 0) return undefined;
    return (this.stage.scene.pick(position) as { id?: { comment?: string } } | undefined)?.id?.comment;
  }
}
