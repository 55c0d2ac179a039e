import { RequestErrorEvent, Resource } from "@cesium/engine";
import { authorization } from "../api/token";

const ATTEMPTS = 6;
const FIRST_WAIT_MILLISECONDS = 500;

/** A busy or restarting server, a proxy before one, or no answer at all. */
const PASSING = new Set([undefined, 0, 408, 429, 502, 503, 504]);

const failures = new WeakMap<Resource, number>();

/** Waits twice as long after each failure, and by chance up to half more, so that visitors do not all return at once. */
async function retry(failed?: Resource, error?: unknown): Promise<boolean> {
  if (!failed || !(error instanceof RequestErrorEvent) || !PASSING.has(error.statusCode)) return false;
  const before = failures.get(failed) ?? 0;
  failures.set(failed, before + 1);
  await new Promise((resolve) => setTimeout(resolve, FIRST_WAIT_MILLISECONDS * 2 ** before * (1 + Math.random() / 2)));
  // Cesium would drop a request that found its queue full, and take that for an empty tile.
  Object.assign(failed.request, { throttle: false, throttleByServer: false });
  return true;
}

/** An address of the API for Cesium. It, and each tile that it leads to, is asked for again after a failure that may pass. */
export function resource(url: string, queryParameters = {}): Resource {
  return new Resource({
    url,
    headers: authorization(),
    queryParameters,
    retryCallback: retry,
    retryAttempts: ATTEMPTS,
  });
}
