import { t } from "../i18n";
import { quantity } from "../ui/format";

/** What a tileset is fixed at. With neither, the detail follows the distance. */
export interface Detail {
  lod?: number;
  /** The denominator of the scale. */
  scale?: number;
  /** An earlier one of the dataset. */
  revision?: number;
}

/** The server's ladder of scales, and what each shows. */
export const SCALES = [
  { scale: 1000, shows: t("viewer.everyBuilding") },
  { scale: 2000, shows: t("viewer.eachBuildingWithout") },
  { scale: 5000, shows: t("viewer.terracesUnderTypical") },
  { scale: 10000, shows: t("viewer.terracesSmallBuildings") },
  { scale: 25000, shows: t("viewer.blocksTheirCourtyards") },
  { scale: 50000, shows: t("viewer.plainBlocksLandmarks") },
] as const;

export const LODS = [
  { label: t("viewer.outlines"), shows: t("viewer.eachBuildingsFootprint") },
  { label: t("viewer.blocks"), shows: t("viewer.oneHeightEach") },
  { label: t("viewer.roofs"), shows: t("viewer.wallsRoofFaces") },
  { label: t("viewer.facades"), shows: t("viewer.windowsDoorsToo") },
  { label: t("viewer.rooms"), shows: t("viewer.interiorsTooWhere") },
] as const;

/** The rung of the ladder that differs from a scale by the least factor. */
export function nearestScale(denominator: number): number {
  const off = (scale: number) => Math.abs(Math.log(scale / denominator));
  return SCALES.map(({ scale }): number => scale).reduce((best, scale) => (off(scale) < off(best) ? scale : best));
}

export function nameOf({ lod, scale, revision }: Detail): string {
  if (revision !== undefined) return t("common.revision", { number: revision });
  if (scale !== undefined) return scale === SCALES[0].scale ? t("viewer.fullDetail") : `1:${quantity(scale)}`;
  return lod === undefined
    ? t("viewer.distance")
    : t("viewer.lod", { label: LODS[lod]?.label ?? t("common.model"), lod });
}

/** As one word for a link or a list, such as "lod1", "10000" or "revision2". */
export function formatDetail({ lod, scale, revision }: Detail): string {
  if (revision !== undefined) return `revision${revision}`;
  return scale?.toString() ?? (lod === undefined ? "" : `lod${lod}`);
}

export function parseDetail(text: string): Detail | undefined {
  if (/^revision[1-9]\d{0,8}$/.test(text)) return { revision: Number(text.slice(8)) };
  if (/^lod[0-4]$/.test(text)) return { lod: Number(text.slice(3)) };
  return /^[1-9]\d{0,8}$/.test(text) ? { scale: nearestScale(Number(text)) } : undefined;
}
