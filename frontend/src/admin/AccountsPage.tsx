import { Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Badge, Button, ConfirmButton, Dialog, ErrorState, Notice, submitting, TextField, useAction } from "../ui";
import { NewPassword } from "../accounts/NewPassword";
import { ROLE_NAMES, type Account, type Role } from "../accounts/session";

const DUTIES: readonly (readonly [Role, string])[] = [
  ["planner", t("accounts.designsAnalysesProjects")],
  ["moderator", t("accounts.publishesHidesCitizens")],
  ["admin", t("accounts.doesAllManages")],
];

/** An administrator's other roles go without saying. */
function givenRoles({ roles }: Account): Role[] {
  return roles.includes("admin") ? ["admin"] : roles;
}

function AccountForm({ account, onDone }: { account?: Account; onDone: () => void }) {
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const [roles, setRoles] = useState<Role[]>(account ? givenRoles(account) : ["planner"]);
  const action = useAction(onDone);
  const save = () =>
    account
      ? request(apiUrl`accounts/${account.name}`, { method: "PATCH", body: { roles, password: password || undefined } })
      : request(apiUrl`accounts`, { method: "POST", body: { name, roles, password } });
  return (
    <form class="stack" onSubmit={submitting(() => action.run(save))}>
      {!account && (
        <TextField label={t("accounts.accountName")} required autocomplete="off" value={name} onText={setName} />
      )}
      <NewPassword required={!account} value={password} onChange={setPassword} />
      <fieldset class="stack roles">
        <legend class="field-label">{t("accounts.roles")}</legend>
        {DUTIES.map(([role, duty]) => (
          <label key={role}>
            <input
              type="checkbox"
              checked={roles.includes(role)}
              onChange={() => setRoles(roles.includes(role) ? roles.filter((one) => one !== role) : [...roles, role])}
            />
            <span>
              {ROLE_NAMES[role]} <span class="hint">{duty}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row spread">
        <Button kind="primary" type="submit" disabled={action.busy}>
          {t("common.save")}
        </Button>
        {account && (
          <ConfirmButton
            onConfirm={() => action.run(() => request(apiUrl`accounts/${account.name}`, { method: "DELETE" }))}
          />
        )}
      </div>
    </form>
  );
}

/** The administrator's list of local accounts. */
export function AccountsPage() {
  const { value, error, reload } = useResource<Account[]>(apiUrl`accounts`);
  const [edited, setEdited] = useState<{ account?: Account }>();
  const close = () => {
    setEdited(undefined);
    reload();
  };
  if (error) return <ErrorState title={t("accounts.accountsCouldNot")} error={error} onRetry={reload} />;
  return (
    <section class="card stack admin-card">
      <div class="admin-heading">
        <h2>{t("common.accounts")}</h2>
        <Button kind="primary" onClick={() => setEdited({})}>
          <Plus /> {t("accounts.addAccount")}
        </Button>
      </div>
      <p class="hint">{t("accounts.staffOnlyCitizens")}</p>
      {value?.length === 0 && <Notice tone="neutral">{t("accounts.noLocalAccounts")}</Notice>}
      <ul class="account-list">
        {value?.map((account) => (
          <li key={account.name} class="row">
            <strong>{account.name}</strong>
            {givenRoles(account).map((role) => (
              <Badge key={role}>{ROLE_NAMES[role]}</Badge>
            ))}
            <Button aria-label={t("accounts.edit", { name: account.name })} onClick={() => setEdited({ account })}>
              {t("common.edit")}
            </Button>
          </li>
        ))}
      </ul>
      {edited && (
        <Dialog title={edited.account?.name ?? t("accounts.addAccount")} onClose={close}>
          <AccountForm account={edited.account} onDone={close} />
        </Dialog>
      )}
    </section>
  );
}
