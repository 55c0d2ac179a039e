import { LogOut } from "lucide-preact";
import { useState } from "preact/hooks";
import { ApiError, apiUrl } from "../api/client";
import { adminToken, setAdminToken } from "../api/token";
import { useResource } from "../api/useResource";
import { Button, ErrorState, LoadingState } from "../ui";
import type { Account } from "./model";
import { SignIn } from "./SignIn";
import { Workspace } from "./Workspace";

export function AdminPage() {
  const [session, setSession] = useState({ token: adminToken(), number: 0 });
  const switchTo = (token: string | undefined) => {
    setAdminToken(token);
    setSession({ token, number: session.number + 1 });
  };
  return (
    <div class="admin">
      <header class="admin-bar">
        <img src="favicon.svg" alt="" width="26" height="26" />
        <h1>
          Ridgeline <span>Administration</span>
        </h1>
        <a class="button quiet" href="./">
          View the city
        </a>
        {session.token && (
          <Button kind="quiet" aria-label="Sign out" onClick={() => switchTo(undefined)}>
            <LogOut /> <span class="wide-only">Sign out</span>
          </Button>
        )}
      </header>
      {session.token ? <Session key={session.number} onToken={switchTo} /> : <SignIn onToken={switchTo} />}
    </div>
  );
}

function Session({ onToken }: { onToken: (token: string) => void }) {
  const account = useResource<Account>(apiUrl`account`);
  if (account.value) return <Workspace account={account.value} />;
  if (account.error instanceof ApiError && account.error.status === 401) return <SignIn refused onToken={onToken} />;
  return (
    <main class="admin-centre">
      {account.error ? (
        <ErrorState title="The server did not answer" error={account.error} onRetry={account.reload} />
      ) : (
        <LoadingState title="Administration" step="Checking your token" />
      )}
    </main>
  );
}
