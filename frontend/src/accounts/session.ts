import { apiUrl, request, SIGNED_OUT } from "../api/client";
import { setAdminToken } from "../api/token";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { forgetUnsaved } from "../ui";
import { useWindowEvent } from "../ui/useWindowEvent";

export type Role = Account["roles"][number];

export const ROLE_NAMES: Readonly<Record<Role, string>> = {
  admin: t("accounts.administrator"),
  planner: t("accounts.planner"),
  moderator: t("accounts.moderator"),
};

/** An administrator's `roles` are all three. */
export type Account = Api["Account"];

export interface Session {
  /** Whether the server has answered. */
  known: boolean;
  account?: Account;
  /** Whether the operator has named an OpenID Connect provider. */
  oidc: boolean;
  error?: unknown;
  reload: () => void;
}

/** Who is signed in. It asks again when a request finds that the session has ended. */
export function useSession(): Session {
  const { value, error, reload } = useResource<Api["Session"]>(apiUrl`session`);
  useWindowEvent(SIGNED_OUT, reload);
  return { known: Boolean(value), account: value?.account ?? undefined, oidc: Boolean(value?.oidc), error, reload };
}

/** Loads the page again, so that nothing private stays on it. */
export async function signOut(): Promise<void> {
  await request(apiUrl`session`, { method: "DELETE" });
  setAdminToken(undefined);
  forgetUnsaved();
  location.reload();
}
