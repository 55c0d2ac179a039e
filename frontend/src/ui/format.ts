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
