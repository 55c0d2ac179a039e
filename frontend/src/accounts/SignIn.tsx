import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { adminToken, setAdminToken } from "../api/token";
import type { Api } from "../api/types";
import { t } from "../i18n";
import { Button, Notice, submitting, TextField, useAction } from "../ui";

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
      <TextField
        label={t("accounts.accountName")}
        autocomplete="username"
        autocapitalize="none"
        required
        value={name}
        onText={setName}
      />
      <TextField
        label={t("accounts.password")}
        error={action.error}
        type="password"
        autocomplete="current-password"
        required
        value={password}
        onText={setPassword}
      />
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
    const { account } = await request<Api["Session"]>(apiUrl`session`);
    if (!account) throw new Error(WRONG_TOKEN);
  };
  return (
    <details open={refused}>
      <summary>{t("accounts.useAdministratorsToken")}</summary>
      <form class="stack" onSubmit={submitting(() => action.run(check))}>
        <TextField
          label={t("accounts.administratorsToken")}
          error={action.error ?? (refused && !typed ? WRONG_TOKEN : undefined)}
          hint={t("accounts.serverPrintedWhen")}
          type="password"
          required
          value={typed}
          onText={setTyped}
        />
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
