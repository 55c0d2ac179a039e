import {
  GeographicTilingScheme,
  UrlTemplateImageryProvider,
  WebMapServiceImageryProvider,
  WebMapTileServiceImageryProvider,
  WebMercatorTilingScheme,
  type ImageryProvider,
  type Rectangle,
} from "@cesium/engine";
import type { MapService } from "../maps/capabilities";

const USUAL_FINEST_LEVEL = 19;

/** Asks a WMS, WMTS or XYZ service for the tiles in a rectangle. */
export function serviceProvider(map: MapService, rectangle: Rectangle): ImageryProvider {
  const [url, layer, format] = [map.url ?? "", map.layer ?? "", map.format ?? "image/png"];
  if (map.kind === "wms") {
    const crs = map.crs ?? "EPSG:3857";
    return new WebMapServiceImageryProvider({
      url,
      rectangle,
      crs,
      srs: crs,
      layers: layer,
      parameters: {
        format,
        styles: map.style ?? "",
        version: map.version ?? "1.1.1",
        transparent: !format.includes("jpeg"),
      },
      tilingScheme: crs === "EPSG:4326" ? new GeographicTilingScheme() : new WebMercatorTilingScheme(),
      enablePickFeatures: false,
    });
  }
  if (map.kind === "wmts") {
    return new WebMapTileServiceImageryProvider({
      url,
      rectangle,
      layer,
      format,
      style: map.style ?? "default",
      tileMatrixSetID: map.matrixSet ?? "EPSG:3857",
      tileMatrixLabels: map.matrices ?? undefined,
      minimumLevel: Math.max(0, map.matrices?.findIndex(Boolean) ?? 0),
      maximumLevel: map.matrices?.length ? map.matrices.length - 1 : USUAL_FINEST_LEVEL,
      enablePickFeatures: false,
    });
  }
  return new UrlTemplateImageryProvider({ url, rectangle, maximumLevel: USUAL_FINEST_LEVEL });
}
