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
  { scale: 1000, shows: t("every building as it is") },
  { scale: 2000, shows: t("each building without its small details") },
  { scale: 5000, shows: t("terraces under typical roofs") },
  { scale: 10000, shows: t("terraces, with small buildings enlarged or left to their neighbours") },
  { scale: 25000, shows: t("blocks with their courtyards, and landmarks as symbols") },
  { scale: 50000, shows: t("plain blocks, and landmarks as symbols") },
] as const;

export const LODS = [
  { label: t("Outlines"), shows: t("each building's footprint") },
  { label: t("Blocks"), shows: t("one height for each building") },
  { label: t("Roofs"), shows: t("walls and roof faces") },
  { label: t("Facades"), shows: t("windows and doors too, where the model has them") },
  { label: t("Rooms"), shows: t("interiors too, where the model has them") },
] as const;

/** The rung of the ladder that differs from a scale by the least factor. */
export function nearestScale(denominator: number): number {
  const off = (scale: number) => Math.abs(Math.log(scale / denominator));
  return SCALES.map(({ scale }): number => scale).reduce((best, scale) => (off(scale) < off(best) ? scale : best));
}

export function nameOf({ lod, scale, revision }: Detail): string {
  if (revision !== undefined) return t("Revision {number}", { number: revision });
  if (scale !== undefined) return scale === SCALES[0].scale ? t("Full detail") : `1:${quantity(scale)}`;
  return lod === undefined
    ? t("By distance")
    : t("{label} (LoD {lod})", { label: LODS[lod]?.label ?? t("Model"), lod });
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
