import { ApiError, apiUrl, request } from "../api/client";
import { authorization } from "../api/token";
import type { Api } from "../api/types";
import { t } from "../i18n";

/** Small enough for a proxy's limit on a body, and to send again at little cost. */
export const PIECE_BYTES = 16_000_000;

/** The seconds to wait before each further attempt. They add up to more than a restart of the server takes. */
const PAUSES = [1, 2, 4, 8, 15, 30, 30];

interface Sending {
  signal: AbortSignal;
  onSent: (bytes: number) => void;
}

/** Sends a file. A large one goes in pieces, from where an earlier attempt has ended, and outlasts a lost connection. */
export async function sendFile(dataset: string, file: File, sending: Sending): Promise<void> {
  const url = apiUrl`datasets/${dataset}/files/${file.name}`;
  try {
    if (file.size <= PIECE_BYTES) await transmit("PUT", url, file, sending);
    else await sendPieces(`${url}/pieces?size=${file.size}&version=${file.lastModified}`, file, sending);
  } catch (cause) {
    if (!(cause instanceof ApiError) || cause.status !== 0) throw cause;
    throw new Error(t("admin.didNotArrive", { name: file.name }), { cause });
  }
}

async function sendPieces(url: string, file: File, { signal, onSent }: Sending): Promise<void> {
  let failures = 0;
  for (;;) {
    try {
      const { received } = await request<Api["PartialUploadsReceived"]>(url, { signal });
      for (let offset = received, last = false; !last; offset += PIECE_BYTES) {
        const piece = file.slice(offset, offset + PIECE_BYTES);
        await transmit("POST", `${url}&offset=${offset}`, piece, { signal, onSent: (bytes) => onSent(offset + bytes) });
        last = offset + piece.size === file.size;
        failures = 0;
      }
      return;
    } catch (error) {
      const pause = PAUSES[failures++];
      const passes = error instanceof ApiError && [0, 409, 502, 503, 504].includes(error.status);
      if (!passes || pause === undefined || signal.aborted) throw error;
      await new Promise((resume) => setTimeout(resume, 1000 * pause));
    }
  }
}

/** XMLHttpRequest, since fetch does not report an upload's progress. The browser streams the body from the disk. */
function transmit(method: string, url: string, body: Blob, { signal, onSent }: Sending): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const call = new XMLHttpRequest();
    const abort = () => call.abort();
    call.open(method, url);
    const headers = { ...authorization(), "Content-Type": "application/octet-stream" };
    for (const [name, value] of Object.entries(headers)) call.setRequestHeader(name, value);
    call.upload.onprogress = (event) => onSent(event.loaded);
    call.onload = () => (call.status < 300 ? resolve() : reject(ApiError.of(call.status, call.responseText)));
    call.onerror = call.onabort = () => reject(ApiError.unreachable());
    call.onloadend = () => signal.removeEventListener("abort", abort);
    signal.addEventListener("abort", abort);
    call.send(body);
  });
}
