import { t } from "../i18n";
import type { Swatch } from "./colouring";

/** A swatch, and the GLSL condition under which a point has it. The first that holds counts. */
type Rule = Swatch & { when: string };

function height(label: string, under: number, colour: string): Rule {
  return { label, colour, when: `height < ${under.toFixed(1)}` };
}

/** The ways to colour a survey's points. Those that meet no condition keep their own colour. */
export const POINT_COLOURINGS = {
  class: {
    label: t("viewer.classes"),
    title: t("viewer.classPoints"),
    swatches: [
      { label: t("viewer.ground"), colour: "#c9a877", when: "kind == 2" },
      { label: t("common.vegetation"), colour: "#4f9a55", when: "kind >= 3 && kind <= 5" },
      { label: t("common.building"), colour: "#d4553f", when: "kind == 6" },
      { label: t("viewer.water"), colour: "#4b8fd1", when: "kind == 9" },
      { label: t("common.other"), colour: "#8d8d94", when: "true" },
    ],
  },
  height: {
    label: t("viewer.heights"),
    title: t("viewer.pointsAboveGround"),
    swatches: [
      height(t("viewer.underM"), 1, "#46528f"),
      height("1 to 5 m", 5, "#2f86a0"),
      height("5 to 10 m", 10, "#3fb286"),
      height("10 to 15 m", 15, "#a5d050"),
      height("15 to 25 m", 25, "#f3c63c"),
      { label: t("viewer.mMore"), colour: "#e2692f", when: "true" },
    ],
  },
  colour: { label: t("viewer.colours"), title: "", swatches: [] as Rule[] },
} satisfies Record<string, { label: string; title: string; swatches: Rule[] }>;

export type PointColouringName = keyof typeof POINT_COLOURINGS;

function vector(colour: string): string {
  return `vec3(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)).join(", ")}) / 255.0`;
}

export function pointShaderText(name: PointColouringName): string {
  const choices = POINT_COLOURINGS[name].swatches.map(
    ({ when, colour }) => `${when} ? pow(${vector(colour)}, vec3(2.2)) : `,
  );
  return `void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) {
    int kind = int(255.0 * fsInput.attributes.traits.x + 0.5);
    float height = 127.5 * fsInput.attributes.traits.y + 0.25;
    material.diffuse = ${choices.join("")}fsInput.attributes.color_0.rgb;
  }`;
}
