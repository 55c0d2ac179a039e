import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import crowns from "./crowns.glsl?raw";
import ground from "./ground.glsl?raw";

/** Runs the shader's own function, which has only scalars and so reads as JavaScript. */
function formOf(tree: { radius: number; trunk: number; halfHeight: number }): string {
  const body = /float widthAt\(.*?\) (\{.*?\n\})/s.exec(crowns)?.[1]?.replaceAll("float ", "const ");
  const widthAt = (rise: number) => Number(runInNewContext(`(() => ${body ?? ""})()`, { ...tree, rise }));
  const taper = widthAt(1) / widthAt(-1);
  if (taper > 1) return "spreading";
  if (taper === 1) return "round";
  return taper < 0.5 ? "conical" : "column";
}

test.each([
  ["spreading", { radius: 10, trunk: 6, halfHeight: 6 }],
  ["round", { radius: 5, trunk: 3, halfHeight: 5 }],
  ["round", { radius: 1, trunk: 0.2, halfHeight: 1.2 }],
  ["conical", { radius: 3, trunk: 1, halfHeight: 8 }],
  ["column", { radius: 3, trunk: 8, halfHeight: 8 }],
])("a tree is drawn %s if it is surveyed as %o", (form, tree) => {
  expect(formOf(tree)).toBe(form);
});

test.each([
  ["WATER", "WATER"],
  ["UNMAPPED", "LAND"],
])("the ground knows %s by the colour that the server paints", (name, theirs) => {
  const classes = readFileSync("../backend/model/src/main/java/org/ridgeline/model/city/CoverClass.java", "utf8");
  const painted = new RegExp(`\\b${theirs}\\b.*0x(\\w{6})`).exec(classes)?.[1] ?? "";
  const channels = [...Buffer.from(painted, "hex")].map((channel) => channel.toFixed(1));
  expect(ground).toContain(`${name} = vec3(${channels.join(", ")}) / 255.0`);
});
