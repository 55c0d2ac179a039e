import type { Api } from "../api/types";
import { t } from "../i18n";

export type MapService = Api["MapService"];

/** One layer of a service, with all that a request for its tiles needs. Of each list, the first is the best choice. */
export interface OfferedLayer {
  id: string;
  title: string;
  styles: string[];
  formats: string[];
  /** The ways in which it can be laid on the globe. */
  grids: Pick<MapService, "matrixSet" | "matrices" | "crs" | "version">[];
  /** The address of its tiles for a format, where that is not the service's own. */
  templates: Record<string, string>;
  credit: string;
}

const PICTURES = ["image/png", "image/jpeg", "image/webp"];
const WEB_MERCATOR = /\b(3857|900913|102100)$/;
/** Of Web Mercator: half its width in metres, and the scale of its one tile of 256 pixels. */
const HALF_WORLD = 20_037_508.34;
const WORLD_SCALE = 559_082_264.03;

/** The elements at a path of names below one, whatever their namespace. */
function all(parent: Element | undefined, ...path: string[]): Element[] {
  return path.reduce(
    (found, name) => found.flatMap((each) => [...each.children].filter((child) => child.localName === name)),
    parent ? [parent] : [],
  );
}

const texts = (parent: Element | undefined, ...path: string[]) =>
  all(parent, ...path).map((element) => element.textContent.trim());
const text = (parent: Element | undefined, ...path: string[]) => texts(parent, ...path)[0] ?? "";

function pictures(formats: string[]): string[] {
  return PICTURES.flatMap((known) => formats.filter((format) => format.startsWith(known)));
}

/** A set's names for Web Mercator's levels, with "" for those that it lacks or that are not `served`. */
function matricesOf(set: Element, served: string[]): string[] {
  const names = new Map<number, string>();
  for (const matrix of WEB_MERCATOR.test(text(set, "SupportedCRS")) ? all(set, "TileMatrix") : []) {
    const name = text(matrix, "Identifier");
    const level = Math.log2((WORLD_SCALE * 256) / +text(matrix, "TileWidth") / +text(matrix, "ScaleDenominator"));
    const [west = 0, north = 0] = text(matrix, "TopLeftCorner").split(/\s+/).map(Number);
    const isUsual = Math.abs(level - Math.round(level)) < 1e-4 && Math.hypot(west + HALF_WORLD, north - HALF_WORLD) < 2;
    if (isUsual && level < 30.5 && (served.length === 0 || served.includes(name))) names.set(Math.round(level), name);
  }
  return Array.from({ length: Math.max(-1, ...names.keys()) + 1 }, (_, level) => names.get(level) ?? "");
}

function wmtsLayers(root: Element): OfferedLayer[] {
  const sets = new Map(all(root, "Contents", "TileMatrixSet").map((set) => [text(set, "Identifier"), set]));
  return all(root, "Contents", "Layer").map((layer) => {
    const styles = all(layer, "Style");
    const defaults = new Map(all(layer, "Dimension").map((each) => [text(each, "Identifier"), text(each, "Default")]));
    const templates = all(layer, "ResourceURL")
      .filter((address) => address.getAttribute("resourceType") === "tile")
      .map((address): [string, string] => [
        address.getAttribute("format") ?? "",
        (address.getAttribute("template") ?? "").replace(
          /\{(\w+)}/g,
          (hole, name: string) => defaults.get(name) ?? hole,
        ),
      ]);
    return {
      id: text(layer, "Identifier"),
      title: text(layer, "Title"),
      styles: [
        ...new Set(
          [...styles.filter((style) => style.getAttribute("isDefault") === "true"), ...styles].map((style) =>
            text(style, "Identifier"),
          ),
        ),
      ],
      formats: pictures(texts(layer, "Format")),
      grids: all(layer, "TileMatrixSetLink").flatMap((link) => {
        const matrixSet = text(link, "TileMatrixSet");
        const set = sets.get(matrixSet);
        const matrices = set
          ? matricesOf(set, texts(link, "TileMatrixSetLimits", "TileMatrixLimits", "TileMatrix"))
          : [];
        return matrices.length > 0 ? [{ matrixSet, matrices }] : [];
      }),
      templates: Object.fromEntries(templates),
      credit: text(root, "ServiceProvider", "ProviderName"),
    };
  });
}

/** A WMS layer inherits its ancestors' systems, styles and credit. */
function wmsLayers(root: Element, ancestors: Element[] = []): OfferedLayer[] {
  return (ancestors[0] ? all(ancestors[0], "Layer") : all(root, "Capability", "Layer")).flatMap((layer) => {
    const line = [layer, ...ancestors];
    const inherited = (...path: string[]) => line.flatMap((each) => texts(each, ...path));
    const systems = [...inherited("CRS"), ...inherited("SRS")].flatMap((list) => list.toUpperCase().split(/\s+/));
    const offered = {
      id: text(layer, "Name"),
      title: text(layer, "Title"),
      styles: [...new Set(inherited("Style", "Name"))],
      formats: pictures(texts(root, "Capability", "Request", "GetMap", "Format")),
      grids: ["EPSG:3857", "EPSG:4326"]
        .filter((crs) => systems.includes(crs))
        .map((crs) => ({ crs, version: root.getAttribute("version") })),
      templates: {},
      credit:
        inherited("Attribution", "Title")[0] ??
        text(root, "Service", "ContactInformation", "ContactPersonPrimary", "ContactOrganization"),
    };
    return [offered, ...wmsLayers(root, line)];
  });
}

/** The layers that can be shown, of a WMS's or a WMTS's capabilities. It throws where there are none. */
export function parseCapabilities(xml: string, kind: string): OfferedLayer[] {
  const root = new DOMParser().parseFromString(xml, "application/xml").documentElement;
  const layers = (kind === "wms" ? wmsLayers(root) : wmtsLayers(root)).filter(({ id }) => id);
  if (layers.length === 0) throw new Error(t("maps.noCapabilities", { kind: kind.toUpperCase() }));
  const usable = layers.filter(({ formats, grids }) => formats.length > 0 && grids.length > 0);
  if (usable.length === 0) throw new Error(t("maps.noUsableLayer"));
  return usable;
}

/** A service's address without the request that was copied with it. A key of its own stays. */
export function serviceAddress(typed: string): string {
  const [path = "", query = ""] = typed.trim().split(/\?(.*)/);
  const kept = query.split("&").filter((pair) => pair && !/^(service|request|version|acceptversions)=/i.test(pair));
  return kept.length > 0 ? `${path}?${kept.join("&")}` : path;
}

/** Asks the service itself, so that Ridgeline's server calls nobody. */
export async function readCapabilities(typed: string, kind: string): Promise<OfferedLayer[]> {
  const address = serviceAddress(typed);
  if (!/^https?:\/\//i.test(address)) throw new Error(t("maps.beginWithHttp"));
  const request = `${address.includes("?") ? "&" : "?"}SERVICE=${kind.toUpperCase()}&REQUEST=GetCapabilities`;
  const response = await fetch(/\.xml(\?|$)/i.test(address) ? address : address + request, {
    credentials: "omit",
    signal: AbortSignal.timeout(60_000),
  }).catch((cause: unknown) => {
    throw new Error(t("maps.notReached"), { cause });
  });
  if (!response.ok) throw new Error(t("maps.refused", { status: String(response.status) }));
  return parseCapabilities(await response.text(), kind);
}
