import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { adminToken, setAdminToken } from "../api/token";
import { t } from "../i18n";
import { Button, Field, Notice, submitting, useAction } from "../ui";

const WRONG_TOKEN = t("That is not this server's token. Copy it again, whole.");

/** How a sign-in at the provider has ended, by the fragment that the server leads back to. */
const OUTCOMES = new Map([
  ["#refused", t("Your organisation's sign-in gave you no role here. Ask the administrator.")],
  ["#cancelled", t("The sign-in was cancelled, or your organisation did not allow it.")],
  ["#failed", t("Your organisation's sign-in is not working at the moment. Try again, or use a local account.")],
]);

function PasswordForm({ onDone }: { onDone: () => void }) {
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const action = useAction(onDone);
  const signIn = () => {
    setAdminToken(undefined);
    action.run(() => request(apiUrl`session`, { method: "POST", body: { name, password } }));
  };
  return (
    <form class="stack" onSubmit={submitting(signIn)}>
      <Field label={t("Account name")}>
        <input
          autocomplete="username"
          autocapitalize="none"
          required
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </Field>
      <Field label={t("Password")} error={action.error}>
        <input
          type="password"
          autocomplete="current-password"
          required
          value={password}
          onInput={(event) => setPassword(event.currentTarget.value)}
        />
      </Field>
      <Button kind="primary" type="submit" disabled={action.busy}>
        {t("Sign in")}
      </Button>
    </form>
  );
}

function TokenForm({ onDone }: { onDone: () => void }) {
  const [typed, setTyped] = useState("");
  const [refused] = useState(() => adminToken() !== undefined);
  const action = useAction(onDone);
  const check = async () => {
    // The whole link will do as well.
    const token = typed.trim().replace(/^https?:.*#token=/, "");
    if (!/^[!-~]+$/.test(token)) throw new Error(WRONG_TOKEN);
    setAdminToken(token);
    const { account } = await request<{ account: unknown }>(apiUrl`session`);
    if (!account) throw new Error(WRONG_TOKEN);
  };
  return (
    <details open={refused}>
      <summary>{t("Use the administrator's token")}</summary>
      <form class="stack" onSubmit={submitting(() => action.run(check))}>
        <Field
          label={t("Administrator's token")}
          error={action.error ?? (refused && !typed ? WRONG_TOKEN : undefined)}
          hint={t(
            "The server printed it when it first started. It is also in the file admin-token in the data folder.",
          )}
        >
          <input type="password" required value={typed} onInput={(event) => setTyped(event.currentTarget.value)} />
        </Field>
        <Button type="submit">{t("Use the token")}</Button>
      </form>
    </details>
  );
}

/** The ways in for staff. `oidc` offers the operator's provider, which leads back to this page. */
export function SignIn({ oidc, onDone }: { oidc: boolean; onDone: () => void }) {
  const page = `${/\w+$/.exec(location.pathname)?.[0] ?? ""}${location.search}`;
  const outcome = OUTCOMES.get(location.hash);
  return (
    <div class="stack sign-in">
      {outcome && <Notice tone="warning">{outcome}</Notice>}
      {oidc && (
        <a class="button" href={apiUrl`session/oidc?to=${page}`}>
          {t("Sign in with your organisation")}
        </a>
      )}
      <PasswordForm onDone={onDone} />
      <TokenForm onDone={onDone} />
    </div>
  );
}
