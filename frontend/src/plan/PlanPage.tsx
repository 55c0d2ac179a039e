import { useState } from "preact/hooks";
import { SignIn } from "../admin/SignIn";
import { ApiError, apiUrl } from "../api/client";
import { isReady, type Dataset } from "../api/datasets";
import { adminToken, setAdminToken } from "../api/token";
import { useResource } from "../api/useResource";
import { EmptyState, ErrorState, LoadingState } from "../ui";
import { useLink } from "./link";
import type { Overview, Project } from "./model";
import { Workbench } from "./Workbench";

/** Asks for the token, since projects are private. */
export function PlanPage({ canDraw }: { canDraw: boolean }) {
  const [session, setSession] = useState(0);
  const signIn = (token: string) => {
    setAdminToken(token);
    setSession(session + 1);
  };
  if (!canDraw) {
    return (
      <EmptyState
        title="This browser cannot show 3D"
        text="The workbench needs WebGL 2. Turn on hardware acceleration in the browser's settings, or use a current browser."
      />
    );
  }
  return adminToken() ? <Session key={session} onToken={signIn} /> : <SignIn onToken={signIn} />;
}

function Session({ onToken }: { onToken: (token: string) => void }) {
  const [link, open] = useLink();
  const account = useResource(apiUrl`account`);
  const datasets = useResource<Dataset[]>(
    apiUrl`datasets`,
    (all) => !all.some(isReady) && all.some(({ state }) => state === "processing"),
  );
  const ready = datasets.value?.filter(isReady) ?? [];
  const dataset = link.dataset === undefined ? ready[0] : ready.find(({ id }) => id === link.dataset);
  const overview = useResource<Overview>(dataset && apiUrl`datasets/${dataset.id}/planning`);
  const projects = useResource<Project[]>(dataset && apiUrl`datasets/${dataset.id}/projects`);

  if (account.error instanceof ApiError && account.error.status === 401) return <SignIn refused onToken={onToken} />;
  if (dataset && overview.value && projects.value) {
    return (
      <Workbench
        key={dataset.id}
        {...{ dataset, link }}
        datasets={ready}
        open={(change) => open({ dataset: dataset.id, ...change })}
        overview={overview.value}
        reloadOverview={overview.reload}
        projects={projects.value}
        reloadProjects={projects.reload}
      />
    );
  }
  const error = datasets.error ?? overview.error ?? projects.error;
  if (error)
    return <ErrorState title="The workbench could not be opened" error={error} onRetry={() => location.reload()} />;
  if (dataset || !datasets.value || !account.value)
    return <LoadingState title="Planning" step="Looking for the city" />;
  return (
    <EmptyState
      title="There is no city to plan in"
      text="It is still being built, it has been deleted, or none has been added yet."
    >
      <a class="button" href="admin">
        Manage data
      </a>
    </EmptyState>
  );
}
