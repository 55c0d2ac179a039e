import { ImageryLayer, Rectangle, Resource, SingleTileImageryProvider } from "@cesium/engine";
import { apiUrl } from "../../api/client";
import { authorization } from "../../api/token";
import type { City } from "../../city/City";
import type { Plan } from "../model";

/** The plan's boundary and zoning, as a picture on the ground. */
export class Drawing {
  private layer?: ImageryLayer;

  constructor(
    private readonly city: City,
    private readonly consultation: string,
  ) {}

  show(plan: Plan | undefined): void {
    const { scene, invalidate } = this.city.stage;
    if (plan?.extent && !this.layer) {
      const url = apiUrl`consultations/${this.consultation}/drawing.png?v=${plan.version}`;
      const provider = SingleTileImageryProvider.fromUrl(new Resource({ url, headers: authorization() }), {
        rectangle: Rectangle.fromDegrees(...plan.extent),
      });
      this.layer = ImageryLayer.fromProviderAsync(provider);
      this.layer.readyEvent.addEventListener(invalidate);
      // Cesium stretches the lowest picture over the whole globe, so a clear one lies below.
      if (scene.imageryLayers.length === 0) scene.imageryLayers.add(clearLayer());
      scene.imageryLayers.add(this.layer);
    }
    if (!this.layer) return;
    this.layer.show = Boolean(plan);
    // Bare ground hides any picture, unless it is told of one.
    const { look } = this.city;
    if (!look.pictures.cover) look.setPictured("photo", this.layer.show);
    invalidate();
  }
}

function clearLayer(): ImageryLayer {
  const url = Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).toDataURL();
  return new ImageryLayer(new SingleTileImageryProvider({ url, tileWidth: 1, tileHeight: 1 }));
}
