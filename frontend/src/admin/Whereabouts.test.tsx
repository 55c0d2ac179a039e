import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { Dataset } from "../api/datasets";
import { Whereabouts } from "./Whereabouts";

const area = { name: "Netherlands", west: 3, south: 50, east: 7, north: 54 };
const WRONG = { crs: "EPSG:32631", name: "UTM", longitude: -0.7, latitude: 4, area, fits: false };
const RIGHT = { crs: "EPSG:28992", name: "RD", longitude: 4.4, latitude: 52, area, fits: true };

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test("a place outside the system's area is named, and another system is shown before it is taken", async () => {
  const sent: unknown[] = [];
  vi.stubGlobal("fetch", (url: string | URL, { method, body }: RequestInit = {}) => {
    if (method === "PUT") sent.push(body);
    return Promise.resolve(Response.json(String(url).includes("28992") ? RIGHT : WRONG));
  });
  const onChanged = vi.fn();
  render(<Whereabouts dataset={{ id: "delft", crs: WRONG.crs, published: false } as Dataset} onChanged={onChanged} />);
  await screen.findByText(/probably wrong/);
  screen.getByText("4.0000° N, 0.7000° W");

  const field = screen.getByPlaceholderText("EPSG:25832");
  fireEvent.input(field, { target: { value: "28992" } });
  fireEvent.submit(field.closest("form") ?? field);
  const take = await screen.findByText("Use EPSG:28992");
  expect(screen.queryByText(/probably wrong/)).toBeNull();
  expect(sent).toEqual([]);

  fireEvent.click(take);
  await waitFor(() => expect(onChanged).toHaveBeenCalled());
  expect(sent).toEqual(['{"crs":"EPSG:28992"}']);
});
