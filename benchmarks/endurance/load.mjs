// The load of benchmarks/endurance/run, and its figures. Arguments: the demo server's origin, its process id, and minutes.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const [origin, pid, minutes] = process.argv.slice(2);
const end = performance.now() + 60_000 * minutes;
const staff = { Authorization: `Bearer ${process.env.RIDGELINE_ADMIN_TOKEN}` };
const rounds = {};
const errors = [];
const running = new Set();
let sampling;
let requests = 0;
let seed = 1;
const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
const pick = (list) => list[random(list.length)];
const visitor = () => ({
  "X-Forwarded-For": `10.2.0.${random(200)}`,
  "Participant-Key": `visitor-of-the-load-${random(200)}`,
});

async function call(headers, path, method = "GET", body = undefined) {
  const json = body !== undefined && typeof body !== "string";
  const response = await fetch(new URL(path, `${origin}/api/v1/`), {
    method,
    headers: { ...headers, ...(json && { "Content-Type": "application/json" }) },
    body: json ? JSON.stringify(body) : body,
  });
  const text = await response.text();
  requests++;
  if (!response.ok) throw new Error(`${response.status} for ${method} ${path}: ${text}`);
  return /json(;|$)/.test(response.headers.get("content-type")) ? JSON.parse(text) : text;
}

async function until(path, done) {
  for (;;) {
    const state = await call(staff, path);
    if (state.state === "failed") throw new Error(`${path} failed: ${state.problem}`);
    if (state.state === done) return state;
    await sleep(500);
  }
}

const [consultation] = await call(staff, "consultations");
const own = `consultations/${consultation.id}`;
const city = `datasets/${consultation.dataset}`;
const model = await call(staff, `${city}/export?format=cityjson`);
const homes = Object.values(model.CityObjects).flatMap(({ attributes }) => attributes?.address ?? []);
const sequence = await call(staff, `${city}/export?format=cityjsonseq`);
const tilesOf = (tile) => [...(tile.content ? [tile.content.uri] : []), ...(tile.children ?? []).flatMap(tilesOf)];

/** What each kind of user does, and the seconds between two rounds. */
const USERS = {
  viewer: [
    0.5,
    async () => {
      const who = visitor();
      const detail = pick(["", "", "?lod=1", "?scale=5000"]);
      for (const tile of tilesOf((await call(who, `${city}/tileset.json${detail}`)).root))
        await call(who, `${city}/${tile}`);
      await call(who, pick(["/", "/embed", "/participate", `${city}/tours`, `${city}/search?q=b${random(300)}`]));
    },
  ],
  resident: [
    2,
    async () => {
      const who = visitor();
      const [address] = (await call(who, `${city}/addresses?q=${encodeURIComponent(pick(homes))}`)).matches;
      const home = await call(who, `${own}/home?building=${address.building}&floor=${random(3)}`);
      await call(who, `${own}/home/view?building=${home.building}&side=${home.side}&floor=${home.floor}`);
      const comment = await call(who, `${own}/comments`, "POST", { text: `About ${address.label}.`, category: "sun" });
      await call(who, `${own}/comments`);
      if (random(2) === 0) await call(who, `${own}/comments/${comment.id}`, "DELETE");
    },
  ],
  planner: [
    20,
    async () => {
      const { id } = pick(consultation.content.variants);
      const question = {
        kind: "shadow",
        project: consultation.project,
        variant: id,
        parameters: { date: "2027-03-21", time: `1${random(6)}:00` },
      };
      const analysis = `${city}/analyses/${(await call(staff, `${city}/analyses`, "POST", question)).id}`;
      await until(analysis, "done");
      await call(staff, `${analysis}/export?format=pdf`);
    },
  ],
  editor: [
    45,
    async () => {
      const { buildings } = await call(staff, `${city}/editor/queue?offset=${random(200)}&limit=1`);
      const path = `${city}/editor/buildings/${buildings[0].id}`;
      const { version, points } = await call(staff, path);
      if (points.length > 0)
        await call(staff, `${path}/edits`, "POST", { version, operation: "reconstruct", detail: "fine" });
    },
  ],
  operator: [
    60,
    async () => {
      const added = `datasets/${(await call(staff, "datasets", "POST", { name: "Copy" })).id}`;
      await call(staff, `${added}/files/copy.city.jsonl`, "PUT", sequence);
      await call(staff, `${added}/import`, "POST", {});
      await until(added, "ready");
      for (const tile of tilesOf((await call(staff, `${added}/tileset.json`)).root))
        await call(staff, `${added}/${tile}`);
      await call(staff, `${added}/export?format=citygml`);
      await call(staff, added, "DELETE");
      await call(staff, "/q/metrics");
    },
  ],
};

async function use(name, [pause, round]) {
  for (rounds[name] = 0; performance.now() < end; rounds[name]++) {
    await sampling;
    const done = round().catch((error) => errors.push(error));
    running.add(done);
    await done;
    running.delete(done);
    await sleep(1000 * pause);
  }
}

/** A class histogram follows a full collection, so between two rounds its total is what stays in use. */
async function watch() {
  console.log("minute", "requests", "errors", "heap MB", "resident MB", "threads", "files");
  for (let sample = 1; sample <= 10; sample++) {
    await sleep(end - 6000 * minutes * (10 - sample) - performance.now());
    sampling = Promise.all(running).then(() =>
      promisify(execFile)("jcmd", [pid, "GC.class_histogram"], { maxBuffer: 1 << 26 }),
    );
    const { stdout } = await sampling;
    const status = (field) =>
      Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
    const heap = Number(/^Total\s+\d+\s+(\d+)/m.exec(stdout)[1]) / 1e6;
    const figures = [
      (sample * minutes) / 10,
      requests,
      errors.length,
      heap,
      status("VmRSS") / 1000,
      status("Threads"),
      readdirSync(`/proc/${pid}/fd`).length,
    ];
    console.log(...figures.map((figure, column) => figure.toFixed(0).padStart([6, 8, 6, 7, 11, 7, 5][column])));
  }
}

await Promise.all([watch(), ...Object.entries(USERS).map(([name, user]) => use(name, user))]);
console.log("Rounds:", rounds);
for (const error of errors.slice(0, 5)) console.error(error);
process.exitCode = errors.length > 0 ? 1 : 0;
