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
  gable: { label: t("common.gable"), colour: "#d9714e" },
  hip: { label: t("common.hipped"), colour: "#ecb545" },
  cross: { label: t("viewer.cross"), colour: "#a8487a" },
  mansard: { label: t("common.mansard"), colour: "#7566b0" },
  shed: { label: t("common.singleSlope"), colour: "#5fae85" },
  flat: { label: t("common.flat"), colour: "#8fbbdc" },
  complex: { label: t("viewer.complex"), colour: "#7a6654" },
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
    if (to === undefined) return { colour, label: t("viewer.more", { from: quantity(from ?? 0, unit) }) };
    return {
      colour,
      label:
        from === undefined
          ? t("viewer.under", { to: quantity(to, unit) })
          : t("viewer.range", { from, to: quantity(to, unit) }),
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

const NO_ROOF: Swatch = { label: t("viewer.noRoofFound"), colour: UNKNOWN };

export const COLOURINGS = {
  height: {
    label: t("common.height"),
    title: t("viewer.heightBuilding"),
    ...classes(
      ({ height }) => (height ? height : undefined),
      [6, 9, 12, 18, 30],
      "m",
      ["#f6e7a6", "#f3c372", "#ea9559", "#d0625a", "#9c4370", "#5c3572"],
      NO_ROOF,
    ),
  },
  roof: {
    label: t("common.roofType"),
    title: t("viewer.typeRoof"),
    swatches: [...Object.values(ROOF_TYPES), NO_ROOF],
    swatchOf: ({ roofType = "" }) => ROOF_TYPES[roofType] ?? NO_ROOF,
  },
  fit: {
    label: t("viewer.fit"),
    title: t("viewer.distanceFromModel"),
    ...classes(
      ({ rmse }) => (rmse === undefined ? undefined : 100 * rmse),
      [10, 20, 40, 80],
      "cm",
      ["#4d9b83", "#a5cfa4", "#f3df95", "#ec9c58", "#c44a3d"],
      { label: t("common.notMeasured"), colour: UNKNOWN },
    ),
  },
} satisfies Record<string, Colouring>;

export type ColouringName = "natural" | keyof typeof COLOURINGS;

export function colouringNamed(name: ColouringName): Colouring | undefined {
  return name === "natural" ? undefined : COLOURINGS[name];
}
