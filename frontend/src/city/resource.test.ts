import { Request, RequestErrorEvent } from "@cesium/engine";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { resource } from "./resource";

/** Stands in for the browser's requests: each gets the next status. */
function serve(...statuses: number[]): string[] {
  const asked: string[] = [];
  class Answering {
    status = 0;
    response = new ArrayBuffer(3);
    responseType = "";
    onload?: () => void;
    open = (_: string, url: string) => asked.push(url);
    setRequestHeader = () => undefined;
    getAllResponseHeaders = () => "";
    send() {
      this.status = statuses.shift() ?? 503;
      setTimeout(() => this.onload?.());
    }
  }
  vi.stubGlobal("XMLHttpRequest", Answering);
  return asked;
}

async function fetchTile(): Promise<unknown> {
  const tile = resource("http://city.test/tileset.json").getDerivedResource({ url: "1.glb", request: new Request() });
  const outcome = tile.fetchArrayBuffer()?.catch((error: unknown) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a tile that the server was too busy for is asked for again", async () => {
  const asked = serve(503, 502, 200);
  expect(await fetchTile()).toBeInstanceOf(ArrayBuffer);
  expect(asked).toEqual(Array(3).fill("http://city.test/1.glb"));
});

test("a tile that does not exist is asked for once", async () => {
  const asked = serve(404, 200);
  expect(await fetchTile()).toBeInstanceOf(RequestErrorEvent);
  expect(asked).toHaveLength(1);
});

test("a server that stays busy is given up after half a minute or more", async () => {
  const [asked, start] = [serve(), Date.now()];
  expect(await fetchTile()).toBeInstanceOf(RequestErrorEvent);
  expect(asked).toHaveLength(7);
  expect(Date.now() - start).toBeGreaterThan(30_000);
});
