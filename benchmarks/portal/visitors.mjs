// The load of benchmarks/portal/run, and its figures. Arguments: the demo server's origin, its process id, and seconds.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const [origin, pid, seconds] = process.argv.slice(2);
const VISITORS = 200;
const ADDRESSES = 1_000_000;
const COMMENTS = 10_000;
const staff = { Authorization: `Bearer ${process.env.RIDGELINE_ADMIN_TOKEN}` };
const times = new Map();
const errors = [];

function seeded(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

async function call(kind, path, options = {}) {
  const began = performance.now();
  const response = await fetch(new URL(path, `${origin}/api/v1/`), options);
  const body = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${response.status} for ${path}: ${body}`);
  if (!times.has(kind)) times.set(kind, []);
  times.get(kind).push(performance.now() - began);
  return response.headers.get("content-type")?.includes("json") ? JSON.parse(body) : undefined;
}

async function measure(title, work) {
  const cpu = () => readFileSync(`/proc/${pid}/stat`, "utf8").replace(/.*\) /, "").split(" ").slice(11, 13);
  const [began, used] = [performance.now(), cpu()];
  times.clear();
  await work();
  const spent = cpu().reduce((sum, ticks, index) => sum + (ticks - used[index]) / 100, 0);
  const load = readFileSync("/proc/loadavg", "utf8").split(" ")[0];
  const wall = (performance.now() - began) / 1000;
  console.log(
    `\n${title}: ${wall.toFixed(0)} s, server CPU ${spent.toFixed(1)} s, load ${load}, ${errors.length} errors`,
  );
  console.log("request".padEnd(16), ...["count", "p50 ms", "p95 ms", "max ms"].map((word) => word.padStart(7)));
  for (const [kind, list] of times) {
    list.sort((a, b) => a - b);
    const figures = [list.length, ...[0.5, 0.95, 1].map((share) => list[Math.ceil(share * list.length) - 1])];
    console.log(kind.padEnd(16), ...figures.map((figure) => figure.toFixed(0).padStart(7)));
  }
}

const [consultation] = await call("page", "consultations");
const own = `consultations/${consultation.id}`;
const city = `datasets/${consultation.dataset}`;
const variants = consultation.content.variants.map(({ id }) => id);
const exported = await (await fetch(`${origin}/api/v1/${city}/export?format=cityjson`)).json();
const homes = Object.values(exported.CityObjects).flatMap(({ attributes }) => attributes?.address ?? []);
const finest = (tile) => (tile.children?.length ? tile.children.flatMap(finest) : (tile.content?.uri ?? []));

/** Opens the page, and then asks about a home and comments again and again, with 2 to 8 s between the steps. */
async function visit(number, until) {
  const random = seeded(7919 * (number + 1));
  const headers = {
    "X-Forwarded-For": `10.1.${number >> 8}.${number & 255}`,
    "Participant-Key": `visitor-number-${number}-of-the-benchmark`,
  };
  const get = (kind, path) => call(kind, path, { headers });
  const post = (kind, path, body) =>
    call(kind, path, {
      method: "POST",
      headers: { ...headers, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  const think = () => sleep(2000 + random(6000));

  await sleep(random(10_000));
  for (const path of ["/participate", "site", "consultations", city, `${own}/comments`, `${own}/votes`])
    await get("page", path);
  for (const tile of finest((await get("tiles", `${city}/tileset.json`)).root)) await get("tiles", `${city}/${tile}`);
  for (const variant of variants) await get("tiles", `${own}/variants/${variant}/tile.glb`);
  for (let round = 0; round === 0 || performance.now() < until; round++) {
    await think();
    const typed = encodeURIComponent(homes[random(homes.length)]);
    const [address] = (await get("address", `${city}/addresses?q=${typed}`)).matches;
    let question = `building=${address.building}`;
    for (let asked = 0; asked < 2; asked++) {
      const home = await get("home answer", `${own}/home?${question}`);
      const window = `building=${home.building}&side=${home.side}&floor=${home.floor}`;
      // As on the page, a view that does not change is drawn once.
      const effect = home.variants[random(2)];
      const states = effect.seen === 0 ? ["today"] : ["today", effect.id];
      await Promise.all(states.map((variant) => get("window view", `${own}/home/view?${window}&variant=${variant}`)));
      question = `building=${home.building}&side=${random(home.sides.length)}&floor=${random(3)}`;
      await think();
    }
    const pin = { longitude: address.longitude, latitude: address.latitude, label: address.label };
    await post("comment", `${own}/comments`, { text: `Remark ${round} of visitor ${number}.`, category: "sun", pin });
    await get("page", `${own}/comments`);
    if (round === 0) await post("vote", `${own}/votes`, { variant: variants[random(2)] });
  }
}

await measure(`${VISITORS} visitors`, async () => {
  const before = (await call("page", `${own}/comments`)).published;
  const until = performance.now() + 1000 * seconds;
  await Promise.all(
    Array.from({ length: VISITORS }, (_, number) => visit(number, until).catch((error) => errors.push(error))),
  );
  const { published } = await call("page", `${own}/comments`);
  if (published - before !== times.get("comment")?.length) errors.push(`${published - before} comments are stored`);
});

// Invented streets of 20 houses. Each query is abbreviated where it can be, and has one typing error.
const random = seeded(1);
const pick = (list) => list[random(list.length)];
const syllables =
  "ber gar ten lin den mühl bach kir chen wald ro sen schil ler ul men feld hof brun nen tal eich hei de".split(" ");
const streets = new Set();
while (streets.size < ADDRESSES / 20)
  streets.add(
    Array.from({ length: 3 + random(2) }, () => pick(syllables)).join("") + pick(["straße", "straße", "weg", "platz"]),
  );
const labels = [...streets].map((street) => [street, `${80000 + random(300)}`]);
const { longitude, latitude } = consultation.outline.site;
const rows = labels.flatMap(([street, code]) =>
  Array.from({ length: 20 }, (_, house) => `${street},${house + 1},${code},Musterstadt,${longitude},${latitude}`),
);
const body = ["street,number,postcode,city,lon,lat", ...rows].join("\n");
await measure(`An upload of ${ADDRESSES} addresses beside ${VISITORS / 4} visitors`, async () => {
  const until = performance.now() + 20_000;
  await Promise.all([
    call("upload", `${city}/addresses`, { method: "PUT", headers: staff, body }),
    ...Array.from({ length: VISITORS / 4 }, (_, n) => visit(VISITORS + n, until).catch((error) => errors.push(error))),
  ]);
});
await measure(`${ADDRESSES} addresses`, async () => {
  const hits = { first: 0, listed: 0 };
  for (let query = 0; query < 1000; query++) {
    const [[street, code], house] = [pick(labels), 1 + random(20)];
    const at = 1 + random(5);
    const slip = pick(["x" + street[at + 1], street[at + 1], street[at + 1] + street[at]]);
    const typed = (street.slice(0, at) + slip + street.slice(at + 2)).replace("straße", "str.");
    const text = `${typed} ${house}${pick(["", `, ${code}`, " Musterstadt"])}`;
    const { matches } = await call("search", `${city}/addresses?q=${encodeURIComponent(text)}`);
    const rank = matches.findIndex(({ label }) => label.startsWith(`${street} ${house},`));
    hits.first += rank === 0;
    hits.listed += rank >= 0;
  }
  console.log(`\nOf 1000 misspelt addresses, ${hits.first} came first and ${hits.listed} were listed.`);
});

// Comments of 10 to 90 words.
for (let number = (await call("page", `${own}/comments`)).published; number < COMMENTS; number++) {
  const text = Array.from({ length: 10 + random(81) }, () => pick(syllables) + pick(syllables)).join(" ");
  const headers = {
    "X-Forwarded-For": `10.2.${number >> 8}.${number & 255}`,
    "Participant-Key": `writer-number-${number}-of-the-benchmark`,
    "Content-Type": "application/json",
  };
  await call("comment", `${own}/comments`, {
    method: "POST",
    headers,
    body: JSON.stringify({ text, category: "sun" }),
  });
}
await measure(`The PDF of ${COMMENTS} comments`, () => call("report", `${own}/export?format=pdf`, { headers: staff }));
for (const error of errors.slice(0, 5)) console.error(error);
process.exitCode = errors.length > 0 ? 1 : 0;
