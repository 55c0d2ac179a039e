import { language } from "../i18n";
import { browserStore } from "./storage";

/** The administrator's token, if this browser has been given one. */
export function adminToken(): string | undefined {
  return browserStore.get("token");
}

/** Keeps a token for every page of this server, or forgets it. */
export function setAdminToken(token: string | undefined): void {
  browserStore.set("token", token === "" ? undefined : token);
}

/** Keeps the token of a link that ends in `#token=…`, and takes it out of the address bar and the history. */
export function takeTokenFromLink(): void {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const token = fragment.get("token");
  if (token === null) return;
  setAdminToken(token);
  fragment.delete("token");
  const url = new URL(location.href);
  url.hash = fragment.toString();
  history.replaceState(null, "", url);
}

/** The headers of every call to the API. Another site cannot send X-Requested-With, so changes need it. */
export function authorization(): Record<string, string> {
  const token = adminToken();
  const headers = { "X-Requested-With": "Ridgeline", "Accept-Language": language };
  return token ? { ...headers, Authorization: `Bearer ${token}` } : headers;
}
