import { request } from "../api/client";

/** Stands in where the browser forbids storage. */
const unstored = new Map<string, string>();

const nameOf = (consultation: string) => `ridgeline.participant.${consultation}`;

function storedKey(consultation: string): string | undefined {
  try {
    return localStorage.getItem(nameOf(consultation)) ?? unstored.get(consultation);
  } catch {
    return unstored.get(consultation);
  }
}

/** Tells the server which comments and which vote are this browser's. One that only reads has nothing to tell. */
export function participant(consultation: string): Record<string, string> {
  const key = storedKey(consultation);
  return key ? { "Participant-Key": key } : {};
}

/** Sends a change. The first makes up a key, which is good for this consultation alone. */
export function contribute<T>(
  consultation: string,
  method: "POST" | "PUT" | "DELETE",
  url: string,
  body?: unknown,
): Promise<T> {
  if (!storedKey(consultation)) {
    const key = [...crypto.getRandomValues(new Uint32Array(5))].map((n) => n.toString(16).padStart(8, "0")).join("");
    try {
      localStorage.setItem(nameOf(consultation), key);
    } catch {
      unstored.set(consultation, key);
    }
  }
  return request<T>(url, { method, body, headers: participant(consultation) });
}
