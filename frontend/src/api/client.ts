import { t } from "../i18n";
import { postOnce } from "./retries";
import { authorization } from "./token";

/** An event on the window: the server knew no account for a request that needs one. */
export const SIGNED_OUT = "ridgeline:signed-out";

/** An RFC 9457 problem document. */
export interface Problem {
  title?: string;
  detail?: string;
  [extension: string]: unknown;
}

/** A refused or failed request. Its message is fit to show; its status is 0 if no answer came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.detail ?? t("common.serverStatus", { status }));
  }

  /** From an answer's body, which need not be a problem document: a proxy may have written it. */
  static of(status: number, body: string): ApiError {
    try {
      const problem: unknown = JSON.parse(body);
      return new ApiError(status, typeof problem === "object" ? { ...problem } : {});
    } catch {
      return new ApiError(status, {});
    }
  }

  static unreachable(): ApiError {
    return new ApiError(0, { detail: t("common.unreachable") });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : t("common.somethingWentWrong");
}

/** The address of an API resource, relative to the page. As a template tag, it escapes each value. */
export function apiUrl(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return `api/v1/${String.raw({ raw: parts }, ...values.map(encodeURIComponent))}`;
}

interface RequestOptions<Body = unknown> {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  body?: Body;
  signal?: AbortSignal;
  headers?: Record<string, string>;
}

/** Calls the API, with the administrator's token if there is one. Rejects with an {@link ApiError}. */
export async function request<T>(url: string, { body, headers, ...options }: RequestOptions = {}): Promise<T> {
  const response = await send(url, {
    ...options,
    headers: { ...headers, ...(body === undefined ? {} : { "Content-Type": "application/json" }) },
    body: JSON.stringify(body),
  });
  const text = await response.text().catch(unreachable);
  return (text ? JSON.parse(text) : undefined) as T;
}

/** As {@link request}, with a body or an answer that is no JSON. */
export async function send(url: string, options: RequestOptions<string | Blob> = {}): Promise<Response> {
  const call = (more: Record<string, string> = {}) =>
    fetch(url, { ...options, headers: { ...authorization(), ...options.headers, ...more } });
  const response = await (options.method === "POST" ? postOnce(url, options.body ?? "", call) : call()).catch(
    (error: unknown) => {
      throw options.signal?.aborted ? error : ApiError.unreachable();
    },
  );
  if (response.status === 401 && !url.endsWith("/session")) dispatchEvent(new Event(SIGNED_OUT));
  if (!response.ok) throw ApiError.of(response.status, await response.text().catch(unreachable));
  return response;
}

/** Sends a file's bytes as they are, whatever the browser takes it for. */
export function upload(method: "PUT" | "POST", url: string, file: File): Promise<Response> {
  return send(url, { method, body: file.slice(0, file.size, "application/octet-stream") });
}

function unreachable(): never {
  throw ApiError.unreachable();
}

/**
 * Saves a resource as a file.
 *
 * @param asAdministrator a link carries no token, so the file is then fetched whole before it is saved
 */
export async function download(url: string, asAdministrator: boolean): Promise<void> {
  if (!asAdministrator) {
    follow(url, "");
    return;
  }
  const response = await send(url);
  const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "";
  saveBlob(await response.blob().catch(unreachable), name);
}

export function saveBlob(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  follow(href, name);
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function follow(href: string, download: string): void {
  Object.assign(document.createElement("a"), { href, download }).click();
}
