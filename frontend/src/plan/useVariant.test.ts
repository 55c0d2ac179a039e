import { act, renderHook, waitFor } from "@testing-library/preact";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { forgetUnsaved } from "../ui/useUnsaved";
import type { Design, Proposal, Variant } from "./model";
import { useVariant, withBuilding } from "./useVariant";

let stored: Variant;
let network: "up" | "down" | "answers lost" | "deleted";

/** Like the server, it refuses an outdated version and a building that cannot be built. */
function answer(method: string | undefined, body: Partial<Variant>): Response {
  if (network === "deleted") return Response.json({}, { status: 404 });
  if (method === "PATCH") {
    if (body.version !== stored.version) return Response.json({}, { status: 409 });
    if (body.design?.buildings.some(({ storeys }) => storeys === 0)) return Response.json({}, { status: 422 });
    stored = { ...stored, ...body, version: stored.version + 1 };
  }
  return Response.json(stored);
}

beforeEach(() => {
  const design = { buildings: [{ name: "Old", storeys: 2 }], demolished: [] };
  stored = { id: "v", name: "Variant", version: 1, design, built: [] };
  network = "up";
  vi.stubGlobal("fetch", (_: string, { method, body }: { method?: string; body?: string }) => {
    const response = network !== "down" && answer(method, JSON.parse(body ?? "{}") as Partial<Variant>);
    return response && network !== "answers lost" ? Promise.resolve(response) : Promise.reject(new TypeError());
  });
});

afterEach(() => {
  vi.unstubAllGlobals();
  forgetUnsaved();
});

async function open() {
  const { result, unmount } = renderHook(() => useVariant("variant"));
  const settled = () => waitFor(() => expect(result.current.saving?.busy).toBe(false));
  await settled();
  const step = async (action: (editor: typeof result.current) => unknown) => {
    await act(() => void action(result.current));
    await settled();
  };
  return { result, unmount, step };
}

const adding = (building: Proposal) => (design: Design) => withBuilding(design, building);
const storeysOfFirst = (storeys: number) => (design: Design) => ({
  ...design,
  buildings: design.buildings.map((one, index) => (index === 0 ? { ...one, storeys } : one)),
});
const listed = (variant: Variant | undefined) => variant?.design.buildings.map((one) => `${one.name}: ${one.storeys}`);

function inAnotherTab(change: (design: Design) => Design) {
  stored = { ...stored, design: change(stored.design), version: stored.version + 1 };
}

test("two tabs each add a building of one name, and undo takes back only one's own", async () => {
  const { step } = await open();
  inAnotherTab(adding({ name: "New", storeys: 3 }));
  await step(({ edit }) => edit(adding({ name: "New", storeys: 15 })));
  expect(listed(stored)).toEqual(["Old: 2", "New: 3", "New 2: 15"]);
  await step(({ undo }) => undo?.());
  expect(listed(stored)).toEqual(["Old: 2", "New: 3"]);
});

test("quick edits around a renaming are all saved", async () => {
  const { step } = await open();
  await step(({ edit, rename }) => {
    edit(storeysOfFirst(4));
    rename("Tall");
    edit(adding({ name: "New", storeys: 15 }));
  });
  expect([stored.name, listed(stored)]).toEqual(["Tall", ["Old: 4", "New: 15"]]);
});

test("a refused building and the history survive a reload, marked as not saved", async () => {
  const first = await open();
  await first.step(({ edit }) => edit(adding({ name: "Crossed", storeys: 0 })));
  first.unmount();
  const { result, step } = await open();
  expect(result.current.refused.map(({ name }) => name)).toEqual(["Crossed"]);
  await expect(result.current.saving?.saved()).rejects.toThrow("not saved");
  await step(({ undo }) => undo?.());
  expect([listed(result.current.variant), result.current.saving?.unsaved]).toEqual([["Old: 2"], false]);
});

test.each(["down", "answers lost"] as const)(
  "with the network's state '%s', a building is saved once",
  async (state) => {
    const { result, step } = await open();
    network = state;
    await step(({ edit }) => edit(adding({ name: "New", storeys: 15 })));
    expect(result.current.refused).toHaveLength(1);
    network = "up";
    await step(() => dispatchEvent(new Event("online")));
    expect([listed(stored), result.current.saving?.unsaved]).toEqual([["Old: 2", "New: 15"], false]);
  },
);

test("the same value changed twice waits for a decision", async () => {
  const { result, step } = await open();
  inAnotherTab(storeysOfFirst(5));
  await step(({ edit }) => edit(storeysOfFirst(9)));
  expect([listed(stored), listed(result.current.variant)]).toEqual([["Old: 5"], ["Old: 9"]]);
  expect(result.current.saving?.conflicting).toBe(true);
  await step(({ saving }) => saving?.overwrite());
  expect(listed(stored)).toEqual(["Old: 9"]);
});

test("a deleted variant is known as such, and keeps what was drawn", async () => {
  const { result, step } = await open();
  network = "deleted";
  await step(({ edit }) => edit(adding({ name: "New", storeys: 15 })));
  expect([result.current.saving?.gone, listed(result.current.variant)]).toEqual([true, ["Old: 2", "New: 15"]]);
});
