import { tabStore } from "./storage";

/** Reading a larger body just to recognise it again would take too long. */
const MOST_BYTES = 32_000_000;

export function randomKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(5))].map((n) => n.toString(16).padStart(8, "0")).join("");
}

/** FNV-1a. The browser's own digests need HTTPS. */
function checksum(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
}

/**
 * Sends a POST with an `Idempotency-Key`. If no answer comes, the next POST of the same body to the same address has the
 * same key, also after a reload, so the server takes it only once.
 */
export async function postOnce(
  url: string,
  body: string | Blob,
  post: (headers: Record<string, string>) => Promise<Response>,
): Promise<Response> {
  if (body instanceof Blob && body.size > MOST_BYTES) return post({});
  const bytes = body instanceof Blob ? new Uint8Array(await body.arrayBuffer()) : new TextEncoder().encode(body);
  const sum = String(checksum(bytes));
  const name = `unanswered.${url}`;
  const [earlierSum, earlierKey] = tabStore.get(name)?.split(" ") ?? [];
  const key = (earlierSum === sum ? earlierKey : undefined) ?? randomKey();
  tabStore.set(name, `${sum} ${key}`);
  const response = await post({ "Idempotency-Key": key });
  // An answer may break off, and a proxy's 502 says nothing of what the server did.
  await response.clone().arrayBuffer();
  if (response.status < 500) tabStore.set(name, undefined);
  return response;
}
