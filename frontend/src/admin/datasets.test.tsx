import { cleanup, fireEvent, render, screen } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import type { Dataset } from "../api/datasets";
import { forgetUnsaved } from "../ui";
import { DeleteButton } from "./DeleteButton";
import { Details } from "./Details";
import { Workspace } from "./Workspace";

const DELFT = { id: "delft", name: "Delft", state: "ready", buildings: 160, credits: [] as string[] } as Dataset;
const nothing = () => undefined;
const answer = (body: unknown, status = 200) =>
  vi.stubGlobal("fetch", () => Promise.resolve(Response.json(body, { status })));

afterEach(() => {
  cleanup();
  forgetUnsaved();
  vi.unstubAllGlobals();
});

test("a link to a deleted dataset opens no other", async () => {
  answer([DELFT]);
  history.replaceState(null, "", "?dataset=gone");
  render(<Workspace account={{ maxUploadBytes: 1, role: "admin" }} />);
  await screen.findByText("There is no such dataset");
  expect(screen.queryByText("Settings")).toBeNull();
});

test("a deletion names its losses, and waits for a published consultation", async () => {
  Object.assign(HTMLDialogElement.prototype, { showModal: nothing, close: nothing });
  answer({ publishedConsultations: 1, counts: { votes: 1204, tours: 0 } });
  render(<DeleteButton dataset={DELFT} onChanged={nothing} />);
  fireEvent.click(screen.getByText("Delete…"));
  expect((await screen.findByText("Votes")).nextElementSibling?.textContent).toBe("1,204");
  expect(screen.queryByText("Tours")).toBeNull();
  expect(screen.getByText<HTMLButtonElement>("Delete for good").disabled).toBe(true);
});

test("a typed name survives a refusal and leaving the dataset", async () => {
  answer({ detail: "Not now." }, 409);
  const page = <Details dataset={DELFT} onChanged={nothing} onDeleted={nothing} />;
  const { unmount } = render(page);
  fireEvent.input(screen.getByDisplayValue("Delft"), { target: { value: "Old Delft" } });
  fireEvent.click(screen.getByText("Save the settings"));
  await screen.findByText("Not now.");
  unmount();
  render(page);
  expect(screen.queryByDisplayValue("Old Delft")).not.toBeNull();
});
