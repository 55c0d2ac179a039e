import { act, renderHook } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { NO_TEXT } from "../../i18n/authored";
import { forgetUnsaved } from "../../ui";
import { type Place } from "../model";
import { useDraft } from "./useDraft";

const HALL = { id: "hall", version: 1, title: { en: "Hall", de: "" }, link: "", pictures: [] } as unknown as Place;

/** Edits the hall, on a server that holds `stored` by now. */
async function edit(stored: Place) {
  const server = { stored };
  vi.stubGlobal("fetch", (_: string, { method, body }: { method?: string; body: string }) => {
    if (method !== "PUT") return Promise.resolve(Response.json([server.stored]));
    const sent = JSON.parse(body) as Place;
    if (sent.version !== server.stored.version) return Promise.resolve(Response.json({}, { status: 409 }));
    server.stored = sent;
    return Promise.resolve(Response.json(sent));
  });
  const { result } = renderHook(() => useDraft("town", vi.fn()));
  await act(() => result.current.open({ place: HALL }));
  const change = (part: Partial<Place>) =>
    result.current.change(({ place = HALL }) => ({ place: { ...place, ...part } }));
  return { server, editor: result, change };
}

afterEach(() => {
  vi.unstubAllGlobals();
  forgetUnsaved();
});

test("saving waits for the picture that is on its way", async () => {
  const { server, editor, change } = await edit(HALL);
  const photo = { id: "front", description: NO_TEXT, credit: "" };
  const upload = new Promise((arrive) => setTimeout(arrive, 20)).then(() => change({ pictures: [photo] }));
  void editor.current.waitFor(upload);
  await act(() => editor.current.save());
  expect(server.stored.pictures).toEqual([photo]);
});

test("somebody else's change to another field stays", async () => {
  const { server, editor, change } = await edit({ ...HALL, version: 2, link: "https://example.org" });
  await act(() => change({ title: { en: "Town hall", de: "" } }));
  await act(() => editor.current.save());
  expect(server.stored).toMatchObject({ title: { en: "Town hall" }, link: "https://example.org" });
});

test("a change to the same field is questioned once, and the text stays", async () => {
  const { server, editor, change } = await edit({ ...HALL, version: 2, link: "https://example.org/theirs" });
  await act(() => change({ link: "https://example.org/mine" }));
  await act(() => expect(editor.current.save()).rejects.toThrow("Save again"));
  expect(server.stored.link).toContain("theirs");
  await act(() => editor.current.save());
  expect(server.stored.link).toContain("mine");
});
