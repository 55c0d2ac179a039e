import { ApiError, apiUrl, messageOf, upload } from "../api/client";
import type { Api } from "../api/types";
import { t } from "../i18n";

export type Change = Api["FlightViewChangeView"];
export type Flight = Api["FlightView"];

/** Earth-centred x, y and z in turn, for each finding. */
export type Points = Partial<Record<keyof typeof FINDINGS, number[]>>;

/** In the colours of Stilla and Hebel. */
export const FINDINGS = {
  confirmed: { label: t("changes.planeConfirmed"), colour: "#2e9e5b" },
  appeared: { label: t("changes.appeared"), colour: "#ffd21f" },
  disappeared: { label: t("changes.disappeared"), colour: "#d7261e" },
};

export function titleOf({ type, change }: Change): string {
  const appeared = change === "appeared";
  return {
    new: t("common.newBuilding"),
    demolished: t("common.demolished"),
    raised: t("changes.raised"),
    lowered: t("changes.lowered"),
    extended: t("changes.extended"),
    vegetation: appeared ? t("changes.vegetationGrown") : t("changes.vegetationRemoved"),
    other: appeared ? t("changes.somethingCome") : t("changes.somethingGone"),
  }[type];
}

/** Trajectories go first, as the points need them, and then the points in the order of their names.
 * Resolves to why some files were left out: one that the server refuses holds up no other. */
export async function sendFiles(
  dataset: string,
  flight: string,
  files: readonly File[],
  onSent: () => void,
): Promise<string[]> {
  const parts = await Promise.all(
    files.map(async (file) => ({
      file,
      isPoints: /\.xyz$/i.test(file.name) || (await file.slice(0, 4).text()) === "LASF",
    })),
  );
  parts.sort(
    (a, b) =>
      Number(a.isPoints) - Number(b.isPoints) || a.file.name.localeCompare(b.file.name, "en", { numeric: true }),
  );
  const refusals: string[] = [];
  for (const { file, isPoints } of parts) {
    await upload(
      "POST",
      apiUrl`datasets/${dataset}/flights/${flight}/${isPoints ? "chunks" : "trajectory"}`,
      file,
    ).catch((cause: unknown) => {
      const message = `${file.name}: ${messageOf(cause)}`;
      if (!(cause instanceof ApiError && [413, 422].includes(cause.status))) throw new Error(message, { cause });
      refusals.push(cause.status === 422 && !isPoints ? t("changes.leftOutHolds", { name: file.name }) : message);
    });
    onSent();
  }
  return refusals;
}
