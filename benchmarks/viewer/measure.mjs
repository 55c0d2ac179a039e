// Opens a server's viewer on a throttled line, then turns the camera, in the software renderer.
// Usage: node measure.mjs ORIGIN [NAME=QUERY...]. Each query is a further view to time. Needs Linux, and chromium on the PATH.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { loadavg } from "node:os";

const { chromium } = createRequire(new URL("../../frontend/", import.meta.url))("playwright-core");
const [origin, ...views] = process.argv.slice(2);

/** WebPageTest's 4G: 9 Mbit/s, and 170 ms for a round trip. */
const LINE = { offline: false, latency: 170, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 };
const WINDOW = { width: 800, height: 500 };
const FRAMES = 30;
const SETTLED = ".city[aria-busy=false]";

/** Runs in the page: counts draw calls, and notes when there was first something to see and something to move. */
function watch() {
  const seen = (window.seen = { calls: 0 });
  performance.setResourceTimingBufferSize(10_000);
  for (const name of ["drawElements", "drawArrays", "drawElementsInstanced", "drawArraysInstanced"]) {
    const draw = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...parameters) {
      seen.calls++;
      // Only buildings have feature ids.
      if (!seen.movable && this.getAttribLocation(this.getParameter(this.CURRENT_PROGRAM), "a_featureId_0") >= 0) {
        seen.movable = Infinity;
        requestAnimationFrame(() => (seen.movable = performance.now()));
      }
      return draw.apply(this, parameters);
    };
  }
  document.addEventListener("load", ({ target }) => target.matches?.(".poster") && (seen.poster ??= performance.now()), true);
}

/** Runs in the page: turns the camera to and fro, a step for each frame, and waits until each is drawn. */
async function turn(frames) {
  const city = document.querySelector(".city");
  const gl = city.querySelector("canvas").getContext("webgl2");
  const [start, calls] = [performance.now(), window.seen.calls];
  for (let frame = 0; frame < frames; frame++) {
    const key = frame % 2 ? "ArrowLeft" : "ArrowRight";
    city.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey: true, bubbles: true }));
    await new Promise(requestAnimationFrame);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
  return { wall: (performance.now() - start) / frames, calls: (window.seen.calls - calls) / frames };
}

const browser = await chromium.launch({
  executablePath: execSync("command -v chromium").toString().trim(),
  env: { ...process.env, EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" },
  args: [
    ...["--use-gl=angle", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu", "--disable-gpu-compositing"],
    ...["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update"],
    ...["--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  ],
});
const system = await browser.newBrowserCDPSession();

/** Of all the browser's processes. */
async function cpuMilliseconds() {
  const { processInfo } = await system.send("SystemInfo.getProcessInfo");
  const ticks = processInfo.flatMap(({ id }) => readFileSync(`/proc/${id}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13));
  return 10 * ticks.reduce((sum, each) => sum + Number(each), 0);
}

async function open(query, line) {
  const page = await browser.newPage({ viewport: WINDOW });
  page.setDefaultTimeout(600_000);
  await page.addInitScript(watch);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  if (line) await session.send("Network.emulateNetworkConditions", line);
  await page.goto(`${origin}/?${query}`, { waitUntil: "commit" });
  await page.waitForSelector(SETTLED);
  return page;
}

async function timeFrames(name, page) {
  await page.evaluate(turn, 6);
  await page.waitForSelector(SETTLED);
  await page.evaluate(turn, 4);
  const start = await cpuMilliseconds();
  const { wall, calls } = await page.evaluate(turn, FRAMES);
  const moved = await cpuMilliseconds();
  await page.waitForSelector(SETTLED);
  await page.evaluate(turn, 1);
  const still = (await cpuMilliseconds()) - moved - (moved - start) / FRAMES;
  console.log(
    `${name}: a moving frame takes ${((moved - start) / FRAMES).toFixed(0)} ms of CPU (${wall.toFixed(0)} ms by the clock) and` +
      ` ${calls.toFixed(0)} draw calls; coming to rest ${still.toFixed(0)} ms of CPU; load ${loadavg()[0].toFixed(1)}`,
  );
  await page.close();
}

// The first visit fills the server's caches, and the renderer's of compiled shaders.
await timeFrames("opening view", await open(""));
const page = await open("", LINE);
const marks = await page.evaluate(() => {
  const loads = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
  const mark = (time) => {
    const bytes = loads.filter(({ responseEnd }) => responseEnd <= time).reduce((sum, each) => sum + each.transferSize, 0);
    return `${(time / 1000).toFixed(1)} s, ${(bytes / 1e6).toFixed(2)} MB`;
  };
  const { poster = Infinity, movable } = window.seen;
  return `a picture after ${mark(Math.min(poster, movable))}; movable after ${mark(movable)}; complete after ${mark(performance.now())}`;
});
console.log(`on 4G: ${marks}; load ${loadavg()[0].toFixed(1)}`);
await page.close();
for (const [name, query] of views.map((view) => view.split(/=(.*)/))) await timeFrames(name, await open(query));
await browser.close();
