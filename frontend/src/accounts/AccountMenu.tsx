import { CircleUser, LogOut } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { LanguageSwitch } from "../i18n/LanguageSwitch";
import { Badge, Button, Dialog, IconButton, Notice, submitting, TextField, useAction } from "../ui";
import { NewPassword } from "./NewPassword";
import { ROLE_NAMES, signOut, type Account } from "./session";
import "./accounts.css";

const DESKS = [
  ["admin", "admin", t("common.administration")],
  ["admin", "edit", t("common.editor")],
  ["planner", "plan", t("common.planning")],
  ["planner", "photos", t("common.streetPhotos")],
  ["planner", "embed?edit=1", t("common.toursPlaces")],
  ["planner", "participate?desk", t("common.consultations")],
  ["moderator", "participate?desk", t("common.consultations")],
] as const;

function OwnPassword() {
  const [current, setCurrent] = useState("");
  const [password, setPassword] = useState("");
  const [done, setDone] = useState(false);
  const action = useAction(() => setDone(true));
  const save = () =>
    action.run(() => request(apiUrl`session/password`, { method: "PUT", body: { current, password } }));
  if (done) return <Notice tone="good">{t("accounts.yourPasswordBeen")}</Notice>;
  return (
    <form class="stack" onSubmit={submitting(save)}>
      <TextField
        label={t("accounts.currentPassword")}
        type="password"
        autocomplete="current-password"
        required
        value={current}
        onText={setCurrent}
      />
      <NewPassword required value={password} onChange={setPassword} />
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <Button type="submit" disabled={action.busy}>
        {t("accounts.changePassword")}
      </Button>
    </form>
  );
}

/** A button for one's own account: its roles, its password, the language, and signing out. */
export function AccountMenu({ account }: { account: Account }) {
  const [open, setOpen] = useState(false);
  const leaving = useAction();
  return (
    <>
      <IconButton label={t("accounts.yourAccount", { name: account.name })} onClick={() => setOpen(true)}>
        <CircleUser />
      </IconButton>
      {open && (
        <Dialog title={account.name} onClose={() => setOpen(false)}>
          <div class="row">
            {account.roles.map((role) => (
              <Badge key={role}>{ROLE_NAMES[role]}</Badge>
            ))}
          </div>
          <nav class="row" aria-label={t("accounts.goYourWork")}>
            {[...new Map(DESKS.filter(([role]) => account.roles.includes(role)).map(([, ...desk]) => desk))].map(
              ([page, label]) => (
                <a key={page} class="button" href={page}>
                  {label}
                </a>
              ),
            )}
          </nav>
          {account.origin === "local" && <OwnPassword />}
          {leaving.error && <Notice tone="danger">{leaving.error}</Notice>}
          <div class="row spread">
            <LanguageSwitch />
            <Button kind="primary" onClick={() => leaving.run(signOut)}>
              <LogOut /> {t("accounts.signOut")}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
