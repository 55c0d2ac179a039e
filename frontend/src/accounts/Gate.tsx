import type { ComponentChildren } from "preact";
import { t } from "../i18n";
import { EmptyState, ErrorState, LoadingState } from "../ui";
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
  if (account?.roles.some((role) => roles.includes(role))) return <>{children(account)}</>;
  if (known && !account) return <SignIn oidc={oidc} onDone={reload} />;
  return (
    <main class="gate">
      {account ? (
        <EmptyState
          title={t("This page is for another role")}
          text={t("It needs the role {roles}. An administrator can give it to you.", {
            roles: roles.map((role) => ROLE_NAMES[role]).join(" / "),
          })}
        >
          <div class="row">
            <a class="button primary" href={account.roles.includes("planner") ? "plan" : "participate"}>
              {t("Go to your work")}
            </a>
            <AccountMenu account={account} />
          </div>
        </EmptyState>
      ) : error ? (
        <ErrorState title={t("The server did not answer")} error={error} onRetry={reload} />
      ) : (
        <LoadingState title="Ridgeline" step={t("Checking who you are")} />
      )}
    </main>
  );
}
