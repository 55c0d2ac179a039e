import { configure, fireEvent, render, screen, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { request } from "../api/client";
import { Gate } from "./Gate";

/** A server that knows one planner, who is signed in at first. */
function serve() {
  const planner = { name: "planning", roles: ["planner"], origin: "local" };
  const state = { signedIn: true };
  vi.stubGlobal("fetch", (url: string, { method }: RequestInit) => {
    state.signedIn ||= method === "POST" && url.endsWith("session");
    const status = state.signedIn || url.endsWith("session") ? 200 : 401;
    return Promise.resolve(Response.json({ account: state.signedIn ? planner : null }, { status }));
  });
  return state;
}

configure({ asyncUtilTimeout: 20_000 });
vi.setConfig({ testTimeout: 60_000 });
afterEach(() => vi.unstubAllGlobals());

test("another role's page says which role it needs", async () => {
  serve();
  render(<Gate roles={["moderator"]}>{() => "Secret"}</Gate>);
  await screen.findByText(/It needs the role Moderator/);
  expect(screen.queryByText("Secret")).toBeNull();
});

test("what was typed outlasts the session", async () => {
  const server = serve();
  render(<Gate roles={["planner"]}>{() => <input aria-label="Title" />}</Gate>);
  const title = await screen.findByLabelText<HTMLInputElement>("Title");
  title.value = "Unsaved";

  server.signedIn = false;
  await expect(request("tours")).rejects.toMatchObject({ status: 401 });
  fireEvent.input(await screen.findByLabelText("Account name"), { target: { value: "planning" } });
  fireEvent.input(screen.getByLabelText("Password"), { target: { value: "a long password" } });
  fireEvent.click(screen.getByText("Sign in"));

  await waitFor(() => expect(screen.queryByText("Your session has ended")).toBeNull());
  expect(screen.getByLabelText<HTMLInputElement>("Title").value).toBe("Unsaved");
});
