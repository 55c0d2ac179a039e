import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { adminToken, setAdminToken } from "../api/token";
import { t } from "../i18n";
import { Button, Field, Notice, submitting, useAction } from "../ui";

const WRONG_TOKEN = t("accounts.notServersToken");

/** How a sign-in at the provider has ended, by the fragment that the server leads back to. */
const OUTCOMES = new Map([
  ["#refused", t("accounts.yourOrganisationsSign")],
  ["#cancelled", t("accounts.signCancelledYour")],
  ["#failed", t("accounts.yourOrganisationsSignNot")],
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
      <Field label={t("accounts.accountName")}>
        <input
          autocomplete="username"
          autocapitalize="none"
          required
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </Field>
      <Field label={t("accounts.password")} error={action.error}>
        <input
          type="password"
          autocomplete="current-password"
          required
          value={password}
          onInput={(event) => setPassword(event.currentTarget.value)}
        />
      </Field>
      <Button kind="primary" type="submit" disabled={action.busy}>
        {t("accounts.sign")}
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
      <summary>{t("accounts.useAdministratorsToken")}</summary>
      <form class="stack" onSubmit={submitting(() => action.run(check))}>
        <Field
          label={t("accounts.administratorsToken")}
          error={action.error ?? (refused && !typed ? WRONG_TOKEN : undefined)}
          hint={t("accounts.serverPrintedWhen")}
        >
          <input type="password" required value={typed} onInput={(event) => setTyped(event.currentTarget.value)} />
        </Field>
        <Button type="submit">{t("accounts.useToken")}</Button>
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
          {t("accounts.signYourOrganisation")}
        </a>
      )}
      <PasswordForm onDone={onDone} />
      <TokenForm onDone={onDone} />
    </div>
  );
}
