import { afterEach, expect, test, vi } from "vitest";
import { ask, dropDraft } from "./drafts";
import type { Kind } from "./model";

const WIND = { parameters: [{ name: "detail" }] } as Pick<Kind, "parameters">;

afterEach(() => vi.unstubAllGlobals());

/** A server whose analyses are named by their detail. */
function serve(refusesFull: boolean): string[] {
  const heard: string[] = [];
  vi.stubGlobal("fetch", (url: string, { method, body }: { method: string; body?: string }) => {
    const id = body ? (body.includes("draft") ? "draft" : "full") : url.split("/").at(-1);
    heard.push(`${method} ${id ?? ""}`);
    return Promise.resolve(Response.json({ id }, { status: refusesFull && id === "full" ? 400 : 200 }));
  });
  return heard;
}

test("a draft goes first, and is deleted once", async () => {
  const heard = serve(false);

  const id = await ask("town", WIND, { kind: "wind", parameters: {} });
  dropDraft("town", id);
  dropDraft("town", id);

  await vi.waitFor(() => expect(heard).toEqual(["POST draft", "POST full", "DELETE draft"]));
});

test("a refused question leaves no draft", async () => {
  const heard = serve(true);

  await expect(ask("town", WIND, { kind: "wind", parameters: {} })).rejects.toThrow();

  await vi.waitFor(() => expect(heard.at(-1)).toBe("DELETE draft"));
});

test("a quick kind is asked once", async () => {
  const heard = serve(false);

  await ask("town", { parameters: [] }, { kind: "sun", parameters: {} });

  expect(heard).toEqual(["POST full"]);
});
