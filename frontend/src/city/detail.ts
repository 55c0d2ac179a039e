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

export type DrawnScales = readonly [finest: number, coarsest: number];

/** The server's ladder of scales, and what each shows. */
export const SCALES = [
  { scale: 1000, shows: t("viewer.everyBuilding") },
  { scale: 2000, shows: t("viewer.eachBuildingWithout") },
  { scale: 5000, shows: t("viewer.terracesUnderTypical") },
  { scale: 10000, shows: t("viewer.terracesSmallBuildings") },
  { scale: 25000, shows: t("viewer.blocksTheirCourtyards") },
  { scale: 50000, shows: t("viewer.areasBetweenRoads") },
  { scale: 100000, shows: t("viewer.areasBetweenRoads") },
  { scale: 250000, shows: t("viewer.areasBetweenMotorways") },
] as const;

/** From this scale on, a colour tells a block's mean height. */
export const COLOURED_BY_HEIGHT = 25000;

/** The level of detail of blocks that step where the roofs do. */
export const STEPPED = 1.3;

/** A tile's geometric error, in metres, is half a millimetre at its scale. */
export function scaleOfError(geometricError: number): number {
  return nearestScale(Math.max(1, 2000 * geometricError));
}

export const LODS: Record<number, { label: string; shows: string }> = {
  0: { label: t("viewer.outlines"), shows: t("viewer.eachBuildingsFootprint") },
  1: { label: t("viewer.blocks"), shows: t("viewer.oneHeightEach") },
  [STEPPED]: { label: t("viewer.steps"), shows: t("viewer.blocksThatStep") },
  2: { label: t("viewer.roofs"), shows: t("viewer.wallsRoofFaces") },
  3: { label: t("viewer.facades"), shows: t("viewer.windowsDoorsToo") },
  4: { label: t("viewer.rooms"), shows: t("viewer.interiorsTooWhere") },
};

/** A dataset's levels, ascending, with the one that is derived from its roofs. */
export function withStepped(lods: readonly number[]): number[] {
  return [...lods, ...(lods.some((lod) => lod >= 2) ? [STEPPED] : [])].sort((a, b) => a - b);
}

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
  if (/^lod([0-4]|1\.3)$/.test(text)) return { lod: Number(text.slice(3)) };
  return /^[1-9]\d{0,8}$/.test(text) ? { scale: nearestScale(Number(text)) } : undefined;
}
