import { ImageryLayer, type Scene } from "@cesium/engine";
import type { MapService } from "../maps/capabilities";
import type { Look } from "./Look";
import { serviceProvider } from "./serviceProvider";

/** The map that the administrator has laid under a dataset, if there is one. It lies over the dataset's own ground. */
export class BaseMap {
  private layer?: ImageryLayer;

  constructor(
    private readonly stage: { scene: Scene; invalidate: () => void },
    private readonly look: Look,
    private readonly map: MapService | null,
  ) {}

  show(wanted: boolean): void {
    const { imageryLayers } = this.stage.scene;
    if (!this.map || wanted === Boolean(this.layer)) return;
    if (this.layer) imageryLayers.remove(this.layer);
    this.layer = wanted ? new ImageryLayer(serviceProvider(this.map, this.look.widest)) : undefined;
    if (this.layer) imageryLayers.add(this.layer);
    this.look.setPictured("baseMap", wanted);
    this.stage.invalidate();
  }
}
