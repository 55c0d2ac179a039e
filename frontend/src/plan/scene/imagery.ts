import {
  ImageryLayer,
  Rectangle,
  Resource,
  SingleTileImageryProvider,
  UrlTemplateImageryProvider,
  type ImageryProvider,
} from "@cesium/engine";
import { apiUrl } from "../../api/client";
import { authorization } from "../../api/token";
import { serviceProvider } from "../../city/serviceProvider";
import { t } from "../../i18n";
import { points } from "../geometry";
import type { Lattice } from "../Lattice";
import type { Place, PlanningFile, Raster, Result, Scale } from "../model";
import { bandOf } from "../values";

const PIXELS = 2048;

/** A raster is turned into longitude and latitude in so many pieces a side, each of which is straight enough. */
const PIECES = 4;

function providerOf({ id, kind, settings }: PlanningFile, dataset: string, area: Rectangle): ImageryProvider {
  const { extent } = settings;
  if (extent) {
    const tiles = `${new URL(apiUrl`datasets/${dataset}/planning/files/${id}/tiles/`, location.href).href}{z}/{x}/{y}`;
    const rectangle = Rectangle.fromDegrees(...extent);
    return new UrlTemplateImageryProvider({
      url: new Resource({ url: tiles, headers: authorization() }),
      rectangle,
      maximumLevel: 21,
    });
  }
  return serviceProvider({ kind, ...settings }, area);
}

/** One of the city's own maps. */
export function mapLayer(file: PlanningFile, dataset: string, area: Rectangle, onError: () => void): ImageryLayer {
  const provider = providerOf(file, dataset, area);
  provider.errorEvent.addEventListener(onError);
  return new ImageryLayer(provider);
}

function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!context) throw new Error(t("plan.browserNoMemory"));
  return context;
}

function cells({ grid, values }: Raster, scale: Scale): HTMLCanvasElement {
  const context = canvasOf(grid.columns, grid.rows);
  const image = context.createImageData(grid.columns, grid.rows);
  const pixels = new DataView(image.data.buffer);
  const colours = new Map(scale.bands.map((band) => [band, parseInt(`${band.colour.slice(1)}ff`, 16)]));
  values.forEach((value, cell) =>
    pixels.setUint32(4 * cell, value === null ? 0 : (colours.get(bandOf(scale, value)) ?? 0)),
  );
  context.putImageData(image, 0, 0);
  return context.canvas;
}

/** A result's cells, and the outlines that lie on the ground, as one picture. */
export function groundLayer({ raster, scale, features }: Result, lattice: Lattice): ImageryLayer | undefined {
  if (!raster || !scale) return undefined;
  const { west, north, cell, columns, rows } = raster.grid;
  const corner = (column: number, row: number): Place => [west + column * cell, north - row * cell];
  const corners = [corner(-2, -2), corner(columns + 2, -2), corner(-2, rows + 2), corner(columns + 2, rows + 2)].map(
    (place) => lattice.toGlobe(place),
  );
  const [longitudes, latitudes] = [corners.map(([longitude]) => longitude), corners.map(([, latitude]) => latitude)];
  const [left, bottom, right, top] = [
    Math.min(...longitudes),
    Math.min(...latitudes),
    Math.max(...longitudes),
    Math.max(...latitudes),
  ];
  const pixel = (place: Place) => {
    const [longitude, latitude] = lattice.toGlobe(place);
    return [(PIXELS * (longitude - left)) / (right - left), (PIXELS * (top - latitude)) / (top - bottom)] as const;
  };

  const context = canvasOf(PIXELS, PIXELS);
  const picture = cells(raster, scale);
  const [width, height] = [Math.ceil(columns / PIECES), Math.ceil(rows / PIECES)];
  context.imageSmoothingEnabled = false;
  for (let row = 0; row < rows; row += height) {
    for (let column = 0; column < columns; column += width) {
      const [[x, y], east, south] = [
        pixel(corner(column, row)),
        pixel(corner(column + width, row)),
        pixel(corner(column, row + height)),
      ];
      context.setTransform(
        (east[0] - x) / width,
        (east[1] - y) / width,
        (south[0] - x) / height,
        (south[1] - y) / height,
        x,
        y,
      );
      context.drawImage(picture, column, row, width + 1, height + 1, 0, 0, width + 1, height + 1);
    }
  }
  context.resetTransform();
  context.lineWidth = Math.min(6, Math.max(2, (0.7 * PIXELS) / Math.max(columns, rows)));
  for (const { rings, colour } of features.filter(({ draped }) => draped)) {
    context.strokeStyle = colour;
    for (const ring of rings) {
      context.beginPath();
      for (const place of points(ring)) context.lineTo(...pixel(place));
      context.closePath();
      context.stroke();
    }
  }
  const rectangle = Rectangle.fromDegrees(left, bottom, right, top);
  return new ImageryLayer(
    new SingleTileImageryProvider({
      url: context.canvas.toDataURL(),
      rectangle,
      tileWidth: PIXELS,
      tileHeight: PIXELS,
    }),
  );
}
