import type { Pin } from "./model";

/** The address of a consultation's page that opens on a pin, for a moderator to see what a comment is about. */
export function linkTo(
  consultation: string,
  { longitude, latitude, elevation, camera, eyeLevel, variant }: Pin,
): string {
  const pin = [longitude, latitude, elevation ?? 0, ...(camera ? [...camera, Number(eyeLevel)] : [])].join(",");
  return `participate?${new URLSearchParams({ c: consultation, pin, variant: variant ?? "" }).toString()}`;
}

export function pinOfLink(search: string): Pin | undefined {
  const query = new URLSearchParams(search);
  const numbers = query.get("pin")?.split(",").map(Number) ?? [];
  if (![3, 9].includes(numbers.length) || !numbers.every(Number.isFinite)) return undefined;
  const [longitude = 0, latitude = 0, elevation, x = 0, y = 0, height = 0, heading = 0, pitch = 0, eyeLevel] = numbers;
  const camera = numbers.length > 3 ? ([x, y, height, heading, pitch] as const) : undefined;
  return { longitude, latitude, elevation, label: "", camera, eyeLevel: eyeLevel === 1, variant: query.get("variant") };
}
