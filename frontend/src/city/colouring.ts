import { t } from "../i18n";
import { quantity } from "../ui/format";

/** What a tile says of each of its buildings. */
export interface BuildingTraits {
  height?: number;
  roofType?: string;
  rmse?: number;
}

export interface Swatch {
  label: string;
  colour: string;
}

/** A way to colour buildings. The legend and the city take their colours from the same swatches. */
export interface Colouring {
  label: string;
  title: string;
  swatches: readonly Swatch[];
  swatchOf: (building: BuildingTraits) => Swatch;
}

const UNKNOWN = "#cfcbc3";

export const ROOF_TYPES: Readonly<Record<string, Swatch>> = {
  gable: { label: t("Gable"), colour: "#d9714e" },
  hip: { label: t("Hipped"), colour: "#ecb545" },
  cross: { label: t("Cross"), colour: "#a8487a" },
  mansard: { label: t("Mansard"), colour: "#7566b0" },
  shed: { label: t("Single slope"), colour: "#5fae85" },
  flat: { label: t("Flat"), colour: "#8fbbdc" },
  complex: { label: t("Complex"), colour: "#7a6654" },
};

/** Classes between ascending limits; there is one colour more than there are limits. */
function classes(
  valueOf: (building: BuildingTraits) => number | undefined,
  limits: readonly number[],
  unit: string,
  colours: readonly string[],
  unknown: Swatch,
): Pick<Colouring, "swatches" | "swatchOf"> {
  const swatches = colours.map((colour, index) => {
    const [from, to] = [limits[index - 1], limits[index]];
    if (to === undefined) return { colour, label: t("{from} or more", { from: quantity(from ?? 0, unit) }) };
    return {
      colour,
      label: t(from === undefined ? "Under {to}" : "{from} to {to}", { from: from ?? 0, to: quantity(to, unit) }),
    };
  });
  return {
    swatches: [...swatches, unknown],
    swatchOf(building) {
      const value = valueOf(building);
      return value === undefined ? unknown : (swatches[limits.filter((limit) => value >= limit).length] ?? unknown);
    },
  };
}

const NO_ROOF: Swatch = { label: t("No roof found"), colour: UNKNOWN };

export const COLOURINGS = {
  height: {
    label: t("Height"),
    title: t("Height of the building"),
    ...classes(
      ({ height }) => (height ? height : undefined),
      [6, 9, 12, 18, 30],
      "m",
      ["#f6e7a6", "#f3c372", "#ea9559", "#d0625a", "#9c4370", "#5c3572"],
      NO_ROOF,
    ),
  },
  roof: {
    label: t("Roof type"),
    title: t("Type of roof"),
    swatches: [...Object.values(ROOF_TYPES), NO_ROOF],
    swatchOf: ({ roofType = "" }) => ROOF_TYPES[roofType] ?? NO_ROOF,
  },
  fit: {
    label: t("Fit"),
    title: t("Distance from model to survey"),
    ...classes(
      ({ rmse }) => (rmse === undefined ? undefined : 100 * rmse),
      [10, 20, 40, 80],
      "cm",
      ["#4d9b83", "#a5cfa4", "#f3df95", "#ec9c58", "#c44a3d"],
      { label: t("Not measured"), colour: UNKNOWN },
    ),
  },
} satisfies Record<string, Colouring>;

export type ColouringName = "natural" | keyof typeof COLOURINGS;

export function colouringNamed(name: ColouringName): Colouring | undefined {
  return name === "natural" ? undefined : COLOURINGS[name];
}
