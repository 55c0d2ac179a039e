import { language, t } from "../i18n";

/** A number in the page's language, with its unit, such as "1,204.5 m²". The two never part at a line's end. */
export function quantity(value: number, unit = "", decimals = 0): string {
  const number = value.toLocaleString(language, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: "negative",
  });
  return unit ? `${number}\u00a0${unit}` : number;
}

/** Such as "1 building" or "1,204 buildings". */
export function count(value: number, noun: string): string {
  return t(`{count} ${noun}${value === 1 ? "" : "s"}`, { count: quantity(value) });
}
