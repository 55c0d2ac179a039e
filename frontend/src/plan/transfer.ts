import { apiUrl, send } from "../api/client";
import type { PlanningFile } from "./model";

export async function upload(dataset: string, kind: string, file: File): Promise<PlanningFile> {
  const url = apiUrl`datasets/${dataset}/planning/files?kind=${kind}&name=${file.name}`;
  const body = file.slice(0, file.size, "application/octet-stream");
  return (await (await send(url, { method: "POST", body })).json()) as PlanningFile;
}
