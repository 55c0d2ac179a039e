import { locale } from "../i18n";

/** A number in the page's language, with its unit, such as "1,204.5 m²". The two never part at a line's end. */
export function quantity(value: number, unit = "", decimals = 0): string {
  const number = value.toLocaleString(locale, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: "negative",
  });
  return unit ? `${number}\u00a0${unit}` : number;
}

export function fileSize(bytes: number): string {
  if (bytes >= 1e9) return quantity(bytes / 1e9, "GB", bytes % 1e9 === 0 ? 0 : 1);
  if (bytes >= 1e6) return quantity(bytes / 1e6, "MB", bytes % 1e6 === 0 ? 0 : 1);
  return quantity(Math.ceil(bytes / 1e3), "kB");
}
