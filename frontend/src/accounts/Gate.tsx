import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../i18n";
import { SiteBrand, SiteLinks } from "../site/Site";
import { Dialog, EmptyState, ErrorState, LoadingState } from "../ui";
import { AccountMenu } from "./AccountMenu";
import { ROLE_NAMES, useSession, type Account, type Role } from "./session";
import { SignIn } from "./SignIn";
import "./accounts.css";

export { AccountMenu };

interface GateProps {
  /** One of these is enough. */
  roles: readonly Role[];
  children: (account: Account) => ComponentChildren;
}

/** Shows its content to staff with a role, and to anyone else the way in. The server checks each request itself. */
export function Gate({ roles, children }: GateProps) {
  const { known, account, oidc, error, reload } = useSession();
  // When a session runs out, the content stays under the sign-in, with all that was typed into it.
  const admitted = useRef<Account>();
  if (account) admitted.current = account.roles.some((role) => roles.includes(role)) ? account : undefined;
  if (admitted.current) {
    return (
      <>
        {children(admitted.current)}
        {!account && (
          <Dialog title={t("accounts.yourSessionEnded")} onClose={() => location.reload()}>
            <SignIn oidc={oidc} onDone={reload} />
          </Dialog>
        )}
      </>
    );
  }
  if (known && !account) {
    return (
      <main class="gate">
        <div class="card stack gate-card">
          <SiteBrand />
          <h2>{t("accounts.sign")}</h2>
          <SignIn oidc={oidc} onDone={reload} />
        </div>
        <SiteLinks />
      </main>
    );
  }
  return (
    <main class="gate">
      {account ? (
        <EmptyState
          title={t("accounts.pageAnotherRole")}
          text={t("accounts.needsRoleAdministrator", {
            roles: roles.map((role) => ROLE_NAMES[role]).join(" / "),
          })}
        >
          <div class="row">
            <a class="button primary" href={account.roles.includes("planner") ? "plan" : "participate?desk"}>
              {t("accounts.goYourWork")}
            </a>
            <AccountMenu account={account} />
          </div>
        </EmptyState>
      ) : error ? (
        <ErrorState title={t("common.serverDidNot")} error={error} onRetry={reload} />
      ) : (
        <LoadingState title="Ridgeline" step={t("accounts.checkingWhoYou")} />
      )}
    </main>
  );
}
