import { useEffect } from "preact/hooks";
import type { WallTime } from "../sun/clock";
import type { Analysis, Place, Result } from "./model";
import type { Overlay } from "./scene/Overlay";

const askedFromHere = new Set<string>();

/** The camera stays when this result first arrives, as the planner has just chosen the view for it. */
export function keepViewFor(id: string): void {
  askedFromHere.add(id);
}

/** The moment that a result's open layer is about, as "2027-03-21T12:00". An old result has only its parameters. */
export function momentOf(
  { parameters: { date, time } }: Pick<Analysis, "parameters">,
  result: Pick<Result, "presentation" | "layer">,
): string | undefined {
  const times = result.presentation?.times;
  const asked = typeof date === "string" ? `${date}T${typeof time === "string" ? time : "12:00"}` : undefined;
  return times?.[result.layer ?? ""] ?? times?.[""] ?? asked;
}

/** The middle and the size of what a result affects. */
export function focusOf({
  presentation,
  raster,
}: Pick<Result, "presentation" | "raster">): [Place, number] | undefined {
  if (presentation?.focus) {
    const { minX, minY, maxX, maxY } = presentation.focus;
    return [[(minX + maxX) / 2, (minY + maxY) / 2], Math.max(maxX - minX, maxY - minY)];
  }
  if (!raster) return undefined;
  const { west, north, cell, columns, rows } = raster.grid;
  return [[west + (columns * cell) / 2, north - (rows * cell) / 2], Math.max(columns, rows) * cell];
}

/** Opens a result on what it affects, with the sun of its own day. */
export function useResultView(
  analysis: Analysis | undefined,
  result: Result | undefined,
  overlay: Overlay | undefined,
  onTime: (time: WallTime) => void,
): void {
  const id = analysis?.id;
  const moment = analysis && result && momentOf(analysis, result);
  useEffect(() => {
    if (moment)
      onTime({ date: moment.slice(0, 10), minutes: 60 * Number(moment.slice(11, 13)) + Number(moment.slice(14, 16)) });
  }, [id, moment, onTime]);
  const [[x, y] = [], size] = (result && focusOf(result)) ?? [];
  useEffect(() => {
    if (id && overlay && x !== undefined && y !== undefined && size && !askedFromHere.delete(id))
      overlay.visit([x, y], size / 2);
  }, [id, overlay, x, y, size]);
}
