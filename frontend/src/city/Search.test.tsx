import { fireEvent, render, screen, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { Dataset } from "../api/datasets";
import { Search } from "./Search";

afterEach(() => vi.unstubAllGlobals());

test("Enter before the results have come chooses the first of them", async () => {
  vi.stubGlobal("fetch", () => Promise.resolve(Response.json([{ id: "hall", label: "Markt 7" }])));
  const onChoose = vi.fn();
  render(<Search dataset={{ id: "town" } as Dataset} onChoose={onChoose} />);
  const box = screen.getByRole("combobox");
  fireEvent.input(box, { target: { value: "markt" } });
  fireEvent.keyDown(box, { key: "Enter" });
  await waitFor(() => expect(onChoose).toHaveBeenCalledExactlyOnceWith({ id: "hall", label: "Markt 7" }));
});
