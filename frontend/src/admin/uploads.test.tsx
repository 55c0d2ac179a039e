import { act, fireEvent, render, renderHook, waitFor } from "@testing-library/preact";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { droppedFiles } from "./droppedFiles";
import { PIECE_BYTES, sendFile } from "./sendFile";
import { UploadList } from "./UploadList";
import { useUploads } from "./useUploads";

let calls: FakeRequest[];

const settled = (event: () => void) =>
  act(async () => {
    event();
    await new Promise((resume) => setTimeout(resume));
  });

class FakeRequest {
  url = "";
  status = 0;
  responseText = "";
  upload: { onprogress?: (event: { loaded: number }) => void } = {};
  onload?: () => void;
  onerror?: () => void;
  abort = vi.fn();
  setRequestHeader = vi.fn();
  open(_method: string, url: string) {
    this.url = url;
  }
  send() {
    calls.push(this);
  }
  answer(status: number, body = "") {
    this.status = status;
    this.responseText = body;
    return settled(() => this.onload?.());
  }
}

beforeEach(() => {
  calls = [];
  vi.stubGlobal("XMLHttpRequest", FakeRequest);
});
afterEach(() => vi.unstubAllGlobals());

const file = (name: string, bytes = 10) => new File(["x".repeat(bytes)], name);

async function uploading(...files: File[]) {
  const { result } = renderHook(() => useUploads(100));
  await act(() => result.current.add("town", files));
  return result;
}

test("files go one after another, and a failure does not hold up the rest", async () => {
  const uploads = await uploading(file("a #1.laz"), file("b.laz"));
  expect(calls.map(({ url }) => url)).toEqual(["api/v1/datasets/town/files/a%20%231.laz"]);

  await calls[0]?.answer(507, '{"detail": "No room."}');
  await calls[1]?.answer(204);

  expect(uploads.current.of("town").map(({ error }) => error)).toEqual(["No room."]);
});

test("a file past the limit, or a second of one name, is never sent", async () => {
  const uploads = await uploading(file("big.laz", 101), file("a.laz"), file("a.laz"));
  await calls[0]?.answer(204);

  expect(calls).toHaveLength(1);
  expect(uploads.current.of("town").map(({ error }) => error)).toEqual([
    expect.stringContaining("name its folder"),
    expect.stringContaining("Two files are called a.laz"),
  ]);
});

test("an upload shows its progress, can be repeated, and can be cancelled", async () => {
  const uploads = await uploading(file("a.laz"));
  const list = () => <UploadList dataset="town" uploads={uploads.current} />;
  await act(() => calls[0]?.upload.onprogress?.({ loaded: 4 }));
  const page = render(list());
  expect(page.getByRole("progressbar").getAttribute("aria-valuenow")).toBe("40");

  await settled(() => calls[0]?.onerror?.());
  page.rerender(list());
  fireEvent.click(page.getByLabelText("Send a.laz again"));
  await waitFor(() => expect(calls).toHaveLength(2));

  page.rerender(list());
  fireEvent.click(page.getByLabelText("Cancel a.laz"));
  await waitFor(() => expect(calls[1]?.abort).toHaveBeenCalled());
});

test("a large file goes on from what the server has, also after a lost connection", async () => {
  const size = 2 * PIECE_BYTES + 5;
  const received = [7, PIECE_BYTES + 9];
  vi.stubGlobal("fetch", () => Promise.resolve(Response.json({ received: received.shift() })));
  const large = new File([new Uint8Array(size)], "a.laz", { lastModified: 42 });
  const sent = sendFile("town", large, { signal: new AbortController().signal, onSent: vi.fn() });

  await waitFor(() => expect(calls).toHaveLength(1));
  await calls[0]?.answer(200);
  calls[1]?.onerror?.();
  await waitFor(() => expect(calls).toHaveLength(3), { timeout: 4000 });
  await calls[2]?.answer(200);
  await sent;

  const url = `api/v1/datasets/town/files/a.laz/pieces?size=${size}&version=42&offset=`;
  expect(calls.map((call) => call.url)).toEqual(
    [7, PIECE_BYTES + 7, PIECE_BYTES + 9].map((offset) => `${url}${offset}`),
  );
});

test("a dropped folder gives its files from every batch and depth, but no hidden ones", async () => {
  const entry = (name: string) => ({ name, isFile: true, file: (done: (found: File) => void) => done(file(name)) });
  const folder = (...batches: object[][]) => ({
    name: "survey",
    isDirectory: true,
    createReader: () => ({ readEntries: (done: (batch: object[]) => void) => done(batches.shift() ?? []) }),
  });
  const survey = folder([entry("a.laz"), entry(".DS_Store")], [folder([entry("b.laz")])]);
  const items = [
    { webkitGetAsEntry: () => survey, getAsFile: () => null },
    { webkitGetAsEntry: () => null, getAsFile: () => file("c.geojson") },
  ];

  const files = await droppedFiles({ items } as unknown as DataTransfer);

  expect(files.map(({ name }) => name)).toEqual(["a.laz", "b.laz", "c.geojson"]);
});
