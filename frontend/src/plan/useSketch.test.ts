import { act, renderHook } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { forgetUnsaved } from "../ui";
import type { Place } from "./model";
import { useSketch, useUnfinishedSketch, type SketchRequest } from "./useSketch";

const CORNERS: Place[] = [
  [0, 0],
  [10, 0],
  [10, 10],
];

/** A page with one tool, which takes its sketch up again. */
function openPage(variant = "first") {
  const onDone = vi.fn();
  const request: SketchRequest = { id: "building", shape: "area", hint: "", onDone };
  const page = renderHook(() => {
    const sketch = useSketch(variant, []);
    useUnfinishedSketch(sketch, request);
    return sketch;
  });
  return { ...page, request, onDone };
}

async function drawCorners() {
  const page = openPage();
  await act(() => page.result.current.begin(page.request));
  for (const corner of CORNERS) await act(() => page.result.current.add(corner));
  return page;
}

afterEach(forgetUnsaved);

test("the corners of an unfinished sketch survive a reload, and make the building once", async () => {
  (await drawCorners()).unmount();
  expect(sessionStorage.getItem("ridgeline.unsaved.sketch.first")).toContain(JSON.stringify(CORNERS));

  const { result, onDone } = openPage();
  await act(() => result.current.finish?.());

  expect(onDone).toHaveBeenCalledExactlyOnceWith(CORNERS);
  expect(openPage().result.current.request).toBeUndefined();
});

test("they stay with their variant", async () => {
  (await drawCorners()).unmount();
  expect(openPage("second").result.current.places).toEqual([]);
});

test("a cancelled sketch does not come back", async () => {
  const { result } = await drawCorners();
  await act(() => result.current.cancel());
  expect(openPage().result.current.request).toBeUndefined();
});
