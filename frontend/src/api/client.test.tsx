import { renderHook, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { apiUrl, request } from "./client";
import { adminToken, setAdminToken, takeTokenFromLink } from "./token";
import { useResource } from "./useResource";

function answerWith(...answers: Response[]) {
  const fetch = vi.fn<typeof globalThis.fetch>(() => {
    const answer = answers.shift();
    return answer ? Promise.resolve(answer) : Promise.reject(new TypeError("Failed to fetch"));
  });
  vi.stubGlobal("fetch", fetch);
  return fetch;
}

afterEach(() => {
  vi.unstubAllGlobals();
  setAdminToken(undefined);
});

test("values in an address are escaped", () => {
  expect(apiUrl`datasets/${"a b"}/buildings/${"12/3?#"}`).toBe("api/v1/datasets/a%20b/buildings/12%2F3%3F%23");
});

test("a link's token is kept, hidden and sent", async () => {
  history.replaceState(null, "", "/?dataset=delft#token=secret");
  takeTokenFromLink();
  expect(adminToken()).toBe("secret");
  expect(location.search + location.hash).toBe("?dataset=delft");
  const fetch = answerWith(new Response(null, { status: 204 }));
  await request("x", { method: "PATCH", body: { name: "Delft" } });
  expect(fetch.mock.calls[0]?.[1]).toMatchObject({
    headers: { Authorization: "Bearer secret", "Content-Type": "application/json" },
    body: '{"name":"Delft"}',
  });
});

test("a problem's detail becomes the message", async () => {
  answerWith(Response.json({ title: "Not found", detail: "There is no such dataset." }, { status: 404 }));
  await expect(request("x")).rejects.toMatchObject({ status: 404, message: "There is no such dataset." });
});

test("a proxy's error page and a lost connection get plain words", async () => {
  answerWith(new Response("<html>", { status: 502 }));
  await expect(request("x")).rejects.toThrow("The server answered with status 502.");
  await expect(request("x")).rejects.toThrow("The server cannot be reached.");
});

test("a POST whose answer was lost is sent again under the same key, and any other under a new one", async () => {
  const keys: string[] = [];
  const post = async (text: string, ...answers: Response[]) => {
    const fetch = answerWith(...answers);
    await request("comments", { method: "POST", body: { text } }).catch(() => undefined);
    keys.push(new Headers(fetch.mock.calls[0]?.[1]?.headers).get("Idempotency-Key") ?? "");
  };
  await post("Too tall");
  await post("Too tall", new Response("", { status: 504 }));
  await post("Too tall", Response.json({}));
  await post("Too tall");
  await post("Too wide");
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 3, 4]);
});

test("a resource is polled, also past a failure, until it is done", async () => {
  const fetch = answerWith(Response.json("running"), new Response("", { status: 503 }), Response.json("done"));
  const { result } = renderHook(() => useResource<string>("job", (state) => state === "running"));
  await waitFor(() => expect(result.current.value).toBe("done"), { timeout: 20_000 });
  expect(result.current.error).toBeUndefined();
  expect(fetch).toHaveBeenCalledTimes(3);
}, 30_000);
