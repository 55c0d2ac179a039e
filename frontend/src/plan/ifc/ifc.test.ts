// @vitest-environment node
import { existsSync, readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { IfcAPI } from "web-ifc";
import type { Architecture } from "./architecture";
import { toGlb } from "./glb";
import { readIfc } from "./read";
import { unpack } from "./unpack";

const SAMPLES = "../../shared/data/ifc/";
const hasSamples = existsSync(SAMPLES) || process.env.CI === "true";
const api = new IfcAPI();

beforeAll(() => api.Init());

function truths(): Record<string, string>[] {
  const [names = [], ...rows] = readFileSync(`${SAMPLES}truth.csv`, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index] ?? ""])));
}

function sample(name: string): Uint8Array {
  return unpack(readFileSync(SAMPLES + name));
}

/** The least and the greatest of a measure of the building's corners. */
function rangeOf({ elements }: Architecture, measure: (x: number, y: number, z: number) => number): number[] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { positions } of elements.filter(({ kind }) => kind !== "room").flatMap(({ parts }) => parts)) {
    for (let at = 0; at < positions.length; at += 3) {
      const value = measure(positions[at] ?? NaN, positions[at + 1] ?? NaN, positions[at + 2] ?? NaN);
      [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
    }
  }
  return [least, greatest];
}

describe.runIf(hasSamples)("the samples", () => {
  test.each(hasSamples ? truths() : [])(
    "$file is within a centimetre of IfcOpenShell's",
    { timeout: 120_000 },
    (truth) => {
      const model = readIfc(api, sample(truth.file ?? ""));
      const near = (values: number[], ...columns: string[]) =>
        columns.forEach((column, index) =>
          expect(Math.abs((values[index] ?? NaN) - Number(truth[column])), column).toBeLessThan(0.01),
        );

      near(
        rangeOf(model, (x) => x),
        "min_x",
        "max_x",
      );
      near(
        rangeOf(model, (_, y) => y),
        "min_y",
        "max_y",
      );
      near(
        rangeOf(model, (_x, _y, z) => z),
        "min_z",
        "max_z",
      );
      expect(model.storeys).toHaveLength(Number(truth.storeys));
      expect(model.elements.filter(({ kind }) => kind === "window")).toHaveLength(Number(truth.windows));
      expect(model.elements.filter(({ kind }) => kind !== "room")).toHaveLength(Number(truth.elements_with_mesh));
      expect(model.mapConversion?.crs ?? "").toBe(truth.crs);
      if (truth.site_lat) near(model.site ?? [], "site_lon", "site_lat");
      if (truth.true_north_ccw_from_y_deg) expect(model.north).toBeCloseTo(Number(truth.true_north_ccw_from_y_deg), 0);
      if (model.mapConversion) {
        const { eastings, northings, height, rotation } = model.mapConversion;
        const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
        near(
          rangeOf(model, (x, y) => eastings + x * cos - y * sin),
          "map_min_e",
          "map_max_e",
        );
        near(
          rangeOf(model, (x, y) => northings + x * sin + y * cos),
          "map_min_n",
          "map_max_n",
        );
        near(rangeOf(model, (_x, _y, z) => height + z).slice(1), "map_max_h");
      }
    },
  );

  test("a house keeps its storeys, its rooms with their areas, and its colours", async () => {
    const house = readIfc(api, sample("fzk-haus.ifczip"));
    const bedroom = house.elements.find(({ name }) => name === "4 Schlafzimmer");
    const glb = await toGlb(house).arrayBuffer();
    const json = JSON.parse(new TextDecoder().decode(glb.slice(20, 20 + new DataView(glb).getUint32(12, true)))) as {
      materials: unknown[];
      scenes: { nodes: number[] }[];
    };

    expect(house.storeys.map(({ name, elevation }) => [name, elevation])).toEqual([
      ["Erdgeschoss", 0],
      ["Dachgeschoss", 2.7],
    ]);
    expect(bedroom).toMatchObject({ kind: "room", storey: 0 });
    expect(bedroom?.area).toBeCloseTo(21.4, 1);
    expect(new DataView(glb).getUint32(8, true)).toBe(glb.byteLength);
    expect(json.scenes.map(({ nodes }) => nodes.length)).toEqual([82, 7]);
    expect(json.materials.length).toBeGreaterThan(3);
  });

  test("a cut-off file and another schema are refused", () => {
    const block = new TextDecoder().decode(sample("block-ifc4x3.ifczip"));

    expect(() => readIfc(api, strToU8(block.slice(0, -500)))).toThrow("cutOff");
    expect(() => readIfc(api, strToU8(block.replace("IFC4X3", "AUTOMOTIVE_DESIGN")))).toThrow("schema");
  });
});

test("an archive must hold one IFC file, beside whatever else", () => {
  const text = strToU8("ISO-10303-21;");

  expect(unpack(zipSync({ "read.me": strToU8("?"), "__MACOSX/._a.ifc": strToU8("?"), "model/A.IFC": text }))).toEqual(
    text,
  );
  expect(() => unpack(zipSync({ "a.ifc": text, "b.ifc": text }))).toThrow("severalIfc");
  expect(() => unpack(zipSync({ "a.dwg": text }))).toThrow("noIfc");
  expect(() => unpack(zipSync({ "a.ifc": text }).slice(0, -30))).toThrow("cutOff");
});
