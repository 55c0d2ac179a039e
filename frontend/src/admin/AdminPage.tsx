import type { Api } from "../api/types";
import { AccountsPage } from "./AccountsPage";
import { AccountMenu, Gate } from "../accounts/Gate";
import type { Account } from "../accounts/session";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { useSite } from "../site/Site";
import { SitePage } from "./SitePage";
import { Button, changeQuery, ErrorState, LoadingState, useQuery } from "../ui";
import { Workspace } from "./Workspace";

const SECTIONS = { data: t("admin.data"), accounts: t("common.accounts"), site: t("admin.site") };

export function AdminPage() {
  return <Gate roles={["admin"]}>{(account) => <Sections account={account} />}</Gate>;
}

function Sections({ account }: { account: Account }) {
  const asked = useQuery().section ?? "";
  const section = Object.hasOwn(SECTIONS, asked) ? asked : "data";
  const site = useSite();
  return (
    <div class="admin">
      <header class="admin-bar">
        <img src="favicon.svg" alt="" width="26" height="26" />
        <h1>
          {site.name || "Ridgeline"} <span>{t("common.administration")}</span>
        </h1>
        <nav aria-label={t("common.sections")}>
          {Object.entries(SECTIONS).map(([key, label]) => (
            <Button
              key={key}
              kind="quiet"
              aria-pressed={key === section}
              onClick={() => changeQuery({ section: key === "data" ? undefined : key })}
            >
              {label}
            </Button>
          ))}
        </nav>
        <a class="button quiet" href="embed?edit=1">
          {t("common.toursPlaces")}
        </a>
        <a class="button quiet" href="./">
          {t("admin.viewCity")}
        </a>
        <AccountMenu account={account} />
      </header>
      {/* It stays, so that its uploads go on. */}
      <div hidden={section !== "data"}>
        <Data />
      </div>
      {section !== "data" && <main class="admin-page">{section === "site" ? <SitePage /> : <AccountsPage />}</main>}
    </div>
  );
}

function Data() {
  const rights = useResource<Api["AccountRights"]>(apiUrl`account`);
  if (rights.value) return <Workspace account={rights.value} />;
  return (
    <main class="admin-centre">
      {rights.error ? (
        <ErrorState title={t("common.serverDidNot")} error={rights.error} onRetry={rights.reload} />
      ) : (
        <LoadingState title={t("common.administration")} step={t("admin.loadingDatasets")} />
      )}
    </main>
  );
}
