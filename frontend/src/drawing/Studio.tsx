import type { ComponentChildren } from "preact";
import { AccountMenu } from "../accounts/Gate";
import type { Account } from "../accounts/session";
import { apiUrl } from "../api/client";
import { chooseDataset, type Dataset, isReady } from "../api/datasets";
import { useResource } from "../api/useResource";
import { Credits } from "../city/Credits";
import { t } from "../i18n";
import { EmptyState, ErrorState, LoadingState, useQuery } from "../ui";
import "./studio.css";

interface StudioProps {
  title: string;
  account: Account;
  /** A list, two views and a column of tools, with the classes of studio.css. */
  children: (dataset: Dataset) => ComponentChildren;
}

/** The frame of a page on which staff work on one city at close range. */
export function Studio({ title, account, children }: StudioProps) {
  const { value, error, reload } = useResource<Dataset[]>(apiUrl`datasets`);
  const { dataset: wanted, building } = useQuery();
  const ready = value?.filter(isReady) ?? [];
  const dataset = chooseDataset(ready, wanted);
  if (error) return <ErrorState title={t("common.cityCouldNot")} error={error} onRetry={reload} />;
  if (!value) return <LoadingState title={title} step={t("common.lookingCity")} />;
  if (!dataset) {
    return (
      <EmptyState title={t("edit.noCityWork")}>
        <a class="button" href="admin">
          {t("common.manageData")}
        </a>
      </EmptyState>
    );
  }
  return (
    <main class="studio">
      <header class="row">
        <img src="favicon.svg" alt="" width="30" height="30" />
        <h1>{title}</h1>
        <select
          class="input"
          aria-label={t("common.city")}
          value={dataset.id}
          onChange={(event) => location.assign(`?dataset=${encodeURIComponent(event.currentTarget.value)}`)}
        >
          {ready.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <a href={`./?${new URLSearchParams({ dataset: dataset.id, ...(building !== undefined && { building }) })}`}>
          {t("common.openViewer")}
        </a>
        <Credits of={dataset.credits} />
        <AccountMenu account={account} />
      </header>
      {children(dataset)}
    </main>
  );
}
