import { t } from "../i18n";
import type { Fact } from "../ui";
import lists from "./codeLists.json";

/** Message keys by code. Those of ALKIS and of SIG3D share a list, as no code means two things in them. */
type CodeList = Readonly<Record<string, string>>;

/** CityGML's attributes of a building, each with its label. */
const STANDARD = new Map<string, [label: string, codes?: CodeList]>([
  ["address", [t("plan.address")]],
  ["function", [t("codes.function"), lists.function]],
  ["usage", [t("codes.usage"), lists.function]],
  ["class", [t("codes.class"), lists.class]],
  ["roofType", [t("codes.roofForm"), lists.roofType]],
  ["measuredHeight", [t("codes.measuredHeight")]],
  ["storeysAboveGround", [t("codes.storeysAbove")]],
  ["storeysBelowGround", [t("codes.storeysBelow")]],
  ["yearOfConstruction", [t("codes.built")]],
]);

/** An imported address is a list of objects, which read well as their values in a row. */
function textOf(value: unknown, codes: CodeList): string {
  if (typeof value === "object" && value !== null) {
    return Object.values(value)
      .map((part) => textOf(part, codes))
      .join(Array.isArray(value) ? "; " : ", ");
  }
  const code = String(value);
  return Object.hasOwn(codes, code) ? `${t(codes[code] ?? "")} (${code})` : code;
}

/** A standard attribute as people read it. The code stays beside its word, since a city may have a list of its own. */
export function inWords(name: string, value: unknown): Fact | undefined {
  const [label, codes = {}] = STANDARD.get(name) ?? [];
  return label === undefined ? undefined : [label, textOf(value, codes)];
}
