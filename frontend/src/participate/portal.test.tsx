import { act, cleanup, fireEvent, render, screen, waitFor } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { changeQuery, forgetUnsaved } from "../ui";
import type { Address, Consultation, Content, HomeAnswer, Matches } from "./model";
import { ProjectPage } from "./ProjectPage";
import { Editor } from "./staff/Editor";

vi.mock("../city/useCity", () => ({ hasWebGl: () => false }));

const text = (en: string) => ({ en, de: "" });
const SITE = { longitude: 10, latitude: 50, elevation: 0 };
const CONSULTATION: Consultation = {
  id: "c",
  dataset: "d",
  datasetPublished: true,
  generated: false,
  timeZone: "UTC",
  project: null,
  version: 1,
  published: true,
  commentPhase: "open",
  votePhase: "none",
  statementPhase: "none",
  keptUntil: null,
  mailsReceipts: false,
  commentsShown: true,
  content: {
    title: text("Hall"),
    summary: text("Short"),
    description: text(""),
    events: [],
    variants: [{ id: "a", name: text("Low"), description: text("") }],
    categories: [],
    moderation: "after",
    comments: { from: "2020-01-01", until: "2999-01-01" },
    voting: "none",
    vote: null,
    liveResults: false,
  },
  outline: { plan: "p", site: SITE, size: 10, standpoints: [], variants: [] },
  documents: [],
};

const house = (number: number, more?: Partial<Address>): Address => ({
  ...SITE,
  near: null,
  label: `${number} Bridge Street`,
  building: `house-${number}`,
  ...more,
});
const SEARCHES: Record<string, Partial<Matches>> = {
  "Bridge Street 5": { matches: [house(5)], certain: true },
  "Bridge Street 7": { matches: [house(7)], certain: true },
  "Bridge Street 99": { otherNumbers: [house(27)] },
  "Bridge Street 21": { matches: [house(21, { near: "Mill Lane" }), house(21, { near: "", latitude: 50.027 })] },
};
const HOME: HomeAnswer = {
  building: "house-5",
  address: "",
  place: SITE,
  outline: [],
  site: [0, 1],
  sides: [{ bearing: 0, at: [0, 0], floors: [0] }],
  side: 0,
  floor: 0,
  losesMost: false,
  garden: null,
  days: [],
  variants: [{ id: "a", demolished: false, sun: [], garden: [], seen: 100, distance: 55 }],
};

/** A server that never answers for any home but number 5. */
function serve() {
  const server = { stored: CONSULTATION, comments: [] as unknown[] };
  vi.stubGlobal("fetch", (address: string, { method, body }: { method?: string; body?: string }) => {
    const { pathname: path, searchParams: query } = new URL(address, location.href);
    const answer = (value: unknown, status = 200) => Promise.resolve(new Response(JSON.stringify(value), { status }));
    const sent = JSON.parse(body ?? "{}") as { version: number; content: Content };
    if (path.endsWith("/addresses"))
      return answer({
        matches: [],
        otherNumbers: [],
        places: [],
        certain: false,
        addresses: 9,
        ...SEARCHES[query.get("q") ?? ""],
      });
    if (path.includes("/home"))
      return query.get("building") === "house-5" ? answer(HOME) : new Promise(() => undefined);
    if (path.endsWith("/photos")) return answer([]);
    if (path.endsWith("/plan")) return answer({ extent: null, zones: [], studies: [], credits: [] });
    if (method === "POST") return answer({ id: server.comments.push(sent) });
    if (path.endsWith("/comments")) return answer({ comments: [], more: false, published: 0 });
    if (method === "PATCH" && sent.version !== server.stored.version) return answer({}, 409);
    if (method === "PATCH") server.stored = { ...server.stored, version: sent.version + 1, content: sent.content };
    return answer(server.stored);
  });
  return server;
}

function open(tab: string, consultation = CONSULTATION) {
  history.replaceState(null, "", `/participate?tab=${tab}`);
  return render(<ProjectPage consultation={consultation} />);
}

const type = (label: string, value: string) => fireEvent.input(screen.getByLabelText(label), { target: { value } });
const valueOf = (label: string) => screen.getByLabelText<HTMLInputElement>(label).value;
const press = (name: string) => fireEvent.click(screen.getByRole("button", { name }));
function ask(address: string) {
  type("Your address", address);
  fireEvent.keyDown(screen.getByLabelText("Your address"), { key: "Enter" });
}

afterEach(() => {
  cleanup();
  forgetUnsaved();
  vi.unstubAllGlobals();
});

test("an early Enter takes the address, whose figures never stand under the next one, and Back returns to it", async () => {
  serve();
  open("home");
  ask("Bridge Street 5");
  await screen.findByText(/55 m away/);
  ask("Bridge Street 7");
  await screen.findByText("Following the sun");
  expect(screen.queryByText(/55 m away/)).toBeNull();
  history.back();
  await screen.findByText(/55 m away/);
  expect(valueOf("Your address")).toBe("5 Bridge Street");
});

test("Enter takes neither another house number nor one of two namesakes", async () => {
  serve();
  open("home");
  ask("Bridge Street 99");
  await screen.findByText(/That house number is not known/);
  ask("Bridge Street 21");
  await screen.findByText("Choose your address from the list.");
  expect(location.search).toBe("?tab=home");
  const [near, far] = screen.getAllByRole("option").map((option) => option.textContent);
  expect(near).toContain("near Mill Lane");
  expect(far).toMatch(/3(\.0)?\skm from the site, direction North/);
});

test.each([
  ["Bridge Street 5", { text: "A bench", pin: { label: "5 Bridge Street" } }],
  ["By the church", { text: "A bench\nPlace: By the church" }],
])("a comment outlives its page, and keeps the place %s that was only typed", async (place, sent) => {
  const server = serve();
  const first = open("comments");
  press("Write a comment");
  type("Your comment", "A bench");
  type("Place (optional)", place);
  first.unmount();
  open("comments");
  press("Send the comment");
  await screen.findByText(/Thank you/);
  expect(server.comments).toMatchObject([sent]);
});

test("comments stay in sight when no more are taken", async () => {
  serve();
  open("about", { ...CONSULTATION, commentPhase: "none", content: { ...CONSULTATION.content, comments: null } });
  await act(() => changeQuery({ tab: "comments" }));
  expect(screen.getByRole("heading", { name: "Comments" })).toBeTruthy();
  expect(screen.queryByText("Write a comment")).toBeNull();
});

function editBeside(theirs: Partial<Content>) {
  const server = serve();
  render(<Editor consultation={CONSULTATION} hidden={false} onSaved={() => undefined} />);
  server.stored = { ...CONSULTATION, version: 2, content: { ...CONSULTATION.content, ...theirs } };
  type("Title", "My hall");
  type("Description", "Long");
  press("Save");
  return server;
}

test("edits of different fields merge, and the form shows what is stored", async () => {
  const server = editBeside({ summary: text("Theirs") });
  await screen.findByText("All is saved.");
  expect(server.stored.content).toMatchObject({ title: text("My hall"), summary: text("Theirs") });
  expect(valueOf("Summary")).toBe("Theirs");
});

test.each([
  [undefined, "My hall"],
  ["Take theirs", "Their hall"],
])("edits of one field are both shown, and then the editor decides: %s", async (choice, title) => {
  const server = editBeside({ title: text("Their hall") });
  await screen.findByText(/Their hall/);
  expect(valueOf("Title")).toBe("My hall");
  expect(server.stored.version).toBe(2);
  if (choice) press(choice);
  await waitFor(() => expect(screen.getByRole<HTMLButtonElement>("button", { name: "Save" }).disabled).toBe(false));
  press("Save");
  await screen.findByText("All is saved.");
  expect(server.stored.content).toMatchObject({ title: text(title), description: text("Long") });
});
