import { expect, test } from "vitest";
import { inWords } from "./codeLists";

test("codes of ALKIS and SIG3D read as words, and others stay", () => {
  expect(inWords("function", "31001_1010")).toEqual(["Function", "Dwelling house (31001_1010)"]);
  expect(inWords("roofType", 3100)).toEqual(["Roof form", "Gabled roof (3100)"]);
  expect(inWords("roofType", "1030")).toEqual(["Roof form", "Gabled roof (1030)"]);
  expect(inWords("usage", ["1630", "constructor"])).toEqual(["Use", "Garage (1630); constructor"]);
  expect(inWords("owner", "1000")).toBeUndefined();
});
