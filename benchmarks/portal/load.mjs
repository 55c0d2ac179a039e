// What the portal's benchmarks share: timed requests, their figures, and a visitor. The first two arguments are the server's origin and process id.
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";

export const [origin, pid] = process.argv.slice(2);
export const staff = { Authorization: `Bearer ${process.env.RIDGELINE_ADMIN_TOKEN}` };
export const times = new Map();
export const errors = [];

export function seeded(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

const agent = new Agent({ keepAlive: true, maxFreeSockets: 4000 });

/** Only JSON is unpacked, since this script shares the cores with the server. */
export async function call(kind, path, { method, headers, body } = {}) {
  const began = performance.now();
  const options = { agent, method, headers: { ...headers, "Accept-Encoding": "gzip" } };
  const response = await new Promise((resolve, reject) =>
    request(new URL(path, `${origin}/api/v1/`), options, resolve)
      .on("error", reject)
      .end(body),
  );
  const json = response.headers["content-type"]?.includes("json");
  const chunks = [];
  await new Promise((resolve, reject) =>
    response
      .on("data", (chunk) => json && chunks.push(chunk))
      .on("end", resolve)
      .on("error", reject),
  );
  const text = json && (response.headers["content-encoding"] === "gzip" ? gunzipSync : String)(Buffer.concat(chunks));
  if (response.statusCode >= 300) throw new Error(`${response.statusCode} for ${path}: ${text}`);
  if (!times.has(kind)) times.set(kind, []);
  times.get(kind).push(performance.now() - began);
  return json ? JSON.parse(text) : undefined;
}

export async function measure(title, work) {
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

/** As the page's 3D view does, in a window 800 pixels high. */
const PIXELS_PER_RADIAN = 800 / (2 * Math.tan(0.3));
const SCREEN_SPACE_ERROR = 5;
const PITCH = (33 * Math.PI) / 180;
const METRES_PER_RADIAN = 6_371_000;
const CONNECTIONS = 6;

/** A browser's 3D view. As the page does, it frames the site together with a place, and loads the tiles that it lacks. */
function camera(base, { site, size }, get) {
  const loaded = new Map();
  const lanes = Array.from({ length: CONNECTIONS }, () => Promise.resolve());
  const load = (url) => {
    const lane = loaded.size % CONNECTIONS;
    if (!loaded.has(url.href)) loaded.set(url.href, (lanes[lane] = lanes[lane].then(() => get("tiles", url))));
    return loaded.get(url.href);
  };
  const radians = ({ longitude, latitude }) => [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  const [x, y] = radians(site);
  const metres = (east, north) => [(east - x) * Math.cos(y) * METRES_PER_RADIAN, (north - y) * METRES_PER_RADIAN];
  return async function look(place, url = new URL(`${origin}/api/v1/${base}/tileset.json`)) {
    const away = metres(...radians(place));
    const range = 60 + 2.3 * (Math.hypot(...away) / 2 + size);
    // It stands south of the middle, and sees a wedge to the north.
    const eye = [away[0] / 2, away[1] / 2 - range * Math.cos(PITCH)];
    const walk = (tile) => {
      const { region } = tile.boundingVolume;
      const [west, south, east, north] = [...metres(region[0], region[1]), ...metres(region[2], region[3])];
      const aside = [Math.max(0, west - eye[0], eye[0] - east), Math.max(0, south - eye[1])];
      const distance = Math.hypot(...aside, range * Math.sin(PITCH));
      if (north < eye[1] + 0.4 * range || aside[1] > 2 * range || aside[0] > 0.4 * (north - eye[1] + range / 2))
        return [];
      const content = tile.content && new URL(tile.content.uri, url);
      if (content?.pathname.endsWith(".json")) return [look(place, content)];
      const coarse = (tile.geometricError * PIXELS_PER_RADIAN) / distance > SCREEN_SPACE_ERROR;
      return tile.children?.length && (coarse || !content)
        ? tile.children.flatMap(walk)
        : content
          ? [load(content)]
          : [];
    };
    await Promise.all(walk((await load(url)).root));
  };
}

/** Opens the page, and then asks about homes and comments again and again, with 2 to 8 s between the steps. */
export async function visit(consultation, homes, number, until) {
  const own = `consultations/${consultation.id}`;
  const city = `datasets/${consultation.dataset}`;
  const variants = consultation.content.variants.map(({ id }) => id);
  const random = seeded(7919 * (number + 1));
  const headers = {
    "X-Forwarded-For": `10.1.${number >> 8}.${number & 255}`,
    "Participant-Key": `visitor-number-${number}-of-run-${pid}`,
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
  for (const path of ["/participate", "site", "consultations", city, `${own}/plan`, `${own}/comments`, `${own}/votes`])
    await get("page", path);
  // The text never waits for the view. One in ten reads without it, and gets pictures.
  const has3d = number % 10 > 0;
  const look = has3d ? camera(city, consultation.outline, get) : async () => undefined;
  const seen = [];
  const aside = (work) => seen.push(work.catch((error) => errors.push(error)));
  aside(look(consultation.outline.site));
  aside(get("site picture", `${own}/pictures/${variants[0]}/plan.jpg`));
  for (const variant of variants)
    aside(
      has3d
        ? get("tiles", `${own}/variants/${variant}/tile.glb`)
        : get("site picture", `${own}/pictures/${variant}/above.jpg`),
    );
  for (let round = 0; round === 0 || performance.now() < until; round++) {
    await think();
    const typed = encodeURIComponent(homes[random(homes.length)]);
    const [address] = (await get("address", `${city}/addresses?q=${typed}`)).matches;
    let question = address.building
      ? `building=${address.building}`
      : `longitude=${address.longitude}&latitude=${address.latitude}`;
    for (let asked = 0; asked < 2; asked++) {
      const home = await get("home answer", `${own}/home?${question}`);
      if (asked === 0) aside(look(home.place));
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
  await Promise.all(seen);
}
