import { fireEvent, render } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { Api } from "../api/types";
import { MapClasses } from "./MapClasses";

const LAYER: Api["LayerView"] = {
  layer: "ground.shp",
  field: null,
  fields: [
    { name: "", values: [{ value: "", count: 5, mapClass: "none" }] },
    {
      name: "use",
      values: [
        { value: "Teich", count: 2, mapClass: "water" },
        { value: "X7", count: 3, mapClass: "none" },
      ],
    },
  ],
};

afterEach(() => vi.unstubAllGlobals());

test("choosing a field saves its guesses, and each later choice is saved with them", async () => {
  const bodies: unknown[] = [];
  vi.stubGlobal("fetch", (_url: string, { body }: { body: string }) => {
    bodies.push(JSON.parse(body));
    return Promise.resolve(new Response(null, { status: 204 }));
  });
  const saves: Promise<unknown>[] = [];
  const page = render(<MapClasses dataset="town" folder="" layer={LAYER} onSaving={(saved) => saves.push(saved)} />);

  fireEvent.change(page.getByLabelText("Field with the classes"), { target: { value: "1" } });
  fireEvent.change(page.getByLabelText("X7"), { target: { value: "road" } });
  await Promise.all(saves);

  expect(bodies).toEqual([
    { layer: "ground.shp", field: "use", classes: { Teich: "water", X7: "none" } },
    { layer: "ground.shp", field: "use", classes: { Teich: "water", X7: "road" } },
  ]);
});
