import { ApiError, apiUrl } from "../api/client";
import { authorization } from "../api/token";
import type { PlanningFile } from "./model";

/** Calls the API with a body or an answer that is no JSON. */
export async function send(url: string, options: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, { ...options, headers: authorization() }).catch(() => {
    throw ApiError.unreachable();
  });
  if (!response.ok) throw ApiError.of(response.status, await response.text());
  return response;
}

export async function upload(dataset: string, kind: string, file: File): Promise<PlanningFile> {
  const url = apiUrl`datasets/${dataset}/planning/files?kind=${kind}&name=${file.name}`;
  const body = file.slice(0, file.size, "application/octet-stream");
  return (await (await send(url, { method: "POST", body })).json()) as PlanningFile;
}

/** Saves what an address answers. A plain link would not carry the token. */
export async function download(url: string): Promise<void> {
  const response = await send(url);
  const link = document.createElement("a");
  link.download = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "result";
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
