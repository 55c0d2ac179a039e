import { afterEach, expect, test, vi } from "vitest";
import { sendFiles } from "./model";

afterEach(() => vi.unstubAllGlobals());

test("a stray file is left out, and the points go on", async () => {
  const parts: unknown[] = [];
  vi.stubGlobal("fetch", (url: string) => {
    parts.push(url.split("/").at(-1));
    return Promise.resolve(Response.json({}, { status: url.endsWith("trajectory") ? 422 : 202 }));
  });
  const files = [new File(["LASF"], "1.laz"), new File(["# Flight"], "README.md"), new File(["1 2 3"], "2.xyz")];
  expect(await sendFiles("delft", "f", files, () => undefined)).toEqual([
    expect.stringContaining("README.md was left out"),
  ]);
  expect(parts).toEqual(["trajectory", "chunks", "chunks"]);
});
