import { useState } from "preact/hooks";
import { Button, Field } from "../ui";
import { submitting } from "./useAction";

const REFUSED = "That is not this server's token. Copy it again, whole.";

export function SignIn({ refused = false, onToken }: { refused?: boolean; onToken: (token: string) => void }) {
  const [typed, setTyped] = useState("");
  const [error, setError] = useState(refused ? REFUSED : undefined);
  const signIn = () => {
    // The whole link will do as well.
    const token = typed.trim().replace(/^https?:.*#token=/, "");
    if (/^[!-~]+$/.test(token)) onToken(token);
    else setError(REFUSED);
  };
  return (
    <main class="admin-centre">
      <form class="card stack admin-card sign-in" onSubmit={submitting(signIn)}>
        <h2>Sign in</h2>
        <Field label="Administrator's token" error={error}>
          <input
            type="password"
            autocomplete="current-password"
            required
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </Field>
        <Button kind="primary" type="submit">
          Sign in
        </Button>
        <p class="hint">
          The server printed it as a link when it first started. It is also in the file <code>admin-token</code> in the
          data folder, unless <code>RIDGELINE_ADMIN_TOKEN</code> sets it.
        </p>
      </form>
    </main>
  );
}
