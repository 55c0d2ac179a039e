import { ChartBar, ExternalLink, FolderOpen, MessageCircle, Pencil } from "lucide-preact";
import { AccountMenu, Gate } from "../../accounts/Gate";
import type { Account } from "../../accounts/session";
import { apiUrl } from "../../api/client";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { ErrorState, LoadingState } from "../../ui";
import { Cards, useConsultations } from "../Cards";
import { Frame } from "../Frame";
import type { Consultation } from "../model";
import { Status } from "../Status";
import { Tabs, useTab, type Tab } from "../Tabs";
import { say } from "../words";
import { Editor } from "./Editor";
import { Files } from "./Files";
import { Moderation } from "./Moderation";
import { NewConsultation } from "./NewConsultation";
import { Outcome } from "./Outcome";
import "./staff.css";

type Section = "comments" | "results" | "edit" | "files";

/** The portal for staff: all consultations, or the one that the address names. */
export function Desk() {
  const id = new URLSearchParams(location.search).get("desk");
  return (
    <Gate roles={["planner", "moderator"]}>
      {(account) => (
        <Frame tools={<AccountMenu account={account} />}>
          <main class="portal-sheet desk">{id ? <One id={id} account={account} /> : <All account={account} />}</main>
        </Frame>
      )}
    </Gate>
  );
}

function Missing({ error, reload }: { error?: unknown; reload: () => void }) {
  return error ? (
    <ErrorState title={t("The page could not be loaded")} error={error} onRetry={reload} />
  ) : (
    <LoadingState title={t("Consultations")} step={t("Loading the plans")} />
  );
}

function All({ account }: { account: Account }) {
  const { value, ...rest } = useConsultations(true);
  return (
    <>
      <h1>{t("Consultations")}</h1>
      {value ? <Cards consultations={value} link={(id) => `participate?desk=${id}`} /> : <Missing {...rest} />}
      {value?.length === 0 && <p>{t("There is no consultation yet.")}</p>}
      {account.roles.includes("planner") && <NewConsultation />}
    </>
  );
}

function One({ id, account }: { id: string; account: Account }) {
  const { value: consultation, error, reload } = useResource<Consultation>(apiUrl`consultations/${id}`);
  const plans = account.roles.includes("planner");
  const tabs: [Tab<Section>, ...Tab<Section>[]] = [
    { id: "comments", label: t("Comments"), Icon: MessageCircle },
    { id: "results", label: t("Results"), Icon: ChartBar },
  ];
  if (plans)
    tabs.push({ id: "edit", label: t("Content"), Icon: Pencil }, { id: "files", label: t("Files"), Icon: FolderOpen });
  const [tab, open] = useTab(tabs);
  if (!consultation) return <Missing error={error} reload={reload} />;
  return (
    <>
      <a href="participate?desk" class="back">
        ← {t("All consultations")}
      </a>
      <div class="row apart">
        <h1>{say(consultation.content.title)}</h1>
        <a class="button" href={`participate?c=${id}`}>
          <ExternalLink aria-hidden /> {t("Open the public page")}
        </a>
      </div>
      <Status consultation={consultation} />
      <Tabs label={t("Sections")} tabs={tabs} open={tab} onOpen={open} />
      {tab === "comments" && <Moderation consultation={consultation} account={account} />}
      {tab === "results" && <Outcome consultation={consultation} />}
      {plans && <Editor consultation={consultation} hidden={tab !== "edit"} onSaved={reload} />}
      {tab === "files" && <Files consultation={consultation} onChanged={reload} />}
    </>
  );
}
