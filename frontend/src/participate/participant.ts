import { request } from "../api/client";
import { randomKey } from "../api/retries";
import { browserStore } from "../api/storage";

const nameOf = (consultation: string) => `participant.${consultation}`;

/** Tells the server which comments and which vote are this browser's. One that only reads has nothing to tell. */
export function participant(consultation: string): Record<string, string> {
  const key = browserStore.get(nameOf(consultation));
  return key ? { "Participant-Key": key } : {};
}

/** Sends a change. The first makes up a key, which is good for this consultation alone. */
export function contribute<T>(
  consultation: string,
  method: "POST" | "PUT" | "DELETE",
  url: string,
  body?: unknown,
): Promise<T> {
  if (!browserStore.get(nameOf(consultation))) browserStore.set(nameOf(consultation), randomKey());
  return request<T>(url, { method, body, headers: participant(consultation) });
}

/** So that the next person at this browser can vote, and cannot delete the last one's comments. */
export function forgetParticipant(consultation: string): void {
  browserStore.set(nameOf(consultation), undefined);
}
