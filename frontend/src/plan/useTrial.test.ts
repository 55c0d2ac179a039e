import { renderHook, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { Design } from "./model";
import { useTrial } from "./useTrial";

afterEach(() => vi.unstubAllGlobals());

test("designs that pass while one is being tried are skipped", async () => {
  const asked: number[] = [];
  vi.stubGlobal("fetch", (_: string, { body }: { body: string }) => {
    const storeys = (JSON.parse(body) as { design: Design }).design.buildings[0]?.storeys ?? 0;
    asked.push(storeys);
    return Promise.resolve(Response.json({ built: [], pushed: [`under ${storeys}`] }));
  });
  const { result, rerender } = renderHook(
    (storeys: number) => useTrial("town", { buildings: [{ name: "Tower", storeys }], demolished: [] }, "en-17037"),
    { initialProps: 1 },
  );
  for (const storeys of [2, 3, 4]) rerender(storeys);

  await waitFor(() => expect(result.current.busy).toBe(false));
  expect(asked).toEqual([1, 4]);
  expect(result.current.answer?.pushed).toEqual(["under 4"]);
});
