import {
  ChartBar,
  ExternalLink,
  FolderOpen,
  MessageCircle,
  Pencil,
  Scale,
  ScrollText,
  ShieldCheck,
  Signature,
} from "lucide-preact";
import { AccountMenu, Gate } from "../../accounts/Gate";
import type { Account } from "../../accounts/session";
import { apiUrl } from "../../api/client";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { say } from "../../i18n/authored";
import { changeQuery, ErrorState, LoadingState } from "../../ui";
import { Cards, useConsultations } from "../Cards";
import { Frame } from "../Frame";
import type { Consultation } from "../model";
import { Status } from "../Status";
import { Tabs, useTab, type Tab } from "../Tabs";
import { Editor } from "./Editor";
import { Files } from "./Files";
import { Log } from "./Log";
import { Moderation } from "./Moderation";
import { NewConsultation } from "./NewConsultation";
import { Outcome } from "./Outcome";
import { PersonalData } from "./PersonalData";
import { Statements } from "./weighing/Statements";
import { Weighing } from "./weighing/Weighing";
import "./staff.css";

type Section = "comments" | "statements" | "weighing" | "results" | "edit" | "files" | "persons" | "log";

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
    <ErrorState title={t("participate.pageCouldNot")} error={error} onRetry={reload} />
  ) : (
    <LoadingState title={t("common.consultations")} step={t("participate.loadingPlans")} />
  );
}

function All({ account }: { account: Account }) {
  const { value, ...rest } = useConsultations(true);
  return (
    <>
      <h1>{t("common.consultations")}</h1>
      {value ? <Cards consultations={value} link={(id) => `participate?desk=${id}`} /> : <Missing {...rest} />}
      {value?.length === 0 && <p>{t("participate.noConsultationYet")}</p>}
      {account.roles.includes("planner") && <NewConsultation />}
    </>
  );
}

function One({ id, account }: { id: string; account: Account }) {
  const { value: consultation, error, reload } = useResource<Consultation>(apiUrl`consultations/${id}`);
  const plans = account.roles.includes("planner");
  const tabs: [Tab<Section>, ...Tab<Section>[]] = [
    { id: "comments", label: t("common.comments"), Icon: MessageCircle },
  ];
  if (plans && consultation?.content.procedure)
    tabs.push(
      { id: "statements", label: t("procedure.statements"), Icon: Signature },
      { id: "weighing", label: t("procedure.weighing"), Icon: Scale },
    );
  tabs.push({ id: "results", label: t("participate.results"), Icon: ChartBar });
  if (plans)
    tabs.push(
      { id: "edit", label: t("participate.content"), Icon: Pencil },
      { id: "files", label: t("common.files"), Icon: FolderOpen },
      { id: "persons", label: t("procedure.personalData"), Icon: ShieldCheck },
    );
  tabs.push({ id: "log", label: t("procedure.log"), Icon: ScrollText });
  const [tab, setTab] = useTab(tabs);
  const open = (next: Section) => {
    setTab(next);
    changeQuery({ offset: undefined }, "replace");
  };
  if (!consultation) return <Missing error={error} reload={reload} />;
  return (
    <>
      <a href="participate?desk" class="back">
        ← {t("participate.allConsultations")}
      </a>
      <div class="row apart">
        <h1>{say(consultation.content.title)}</h1>
        <a class="button" href={`participate?c=${id}`}>
          <ExternalLink aria-hidden /> {t("participate.openPublicPage")}
        </a>
      </div>
      <Status consultation={consultation} />
      <Tabs label={t("common.sections")} tabs={tabs} open={tab} onOpen={open} />
      {tab === "comments" && <Moderation consultation={consultation} account={account} />}
      {tab === "statements" && <Statements consultation={consultation} />}
      {tab === "weighing" && <Weighing consultation={consultation} />}
      {tab === "persons" && <PersonalData timeZone={consultation.timeZone} />}
      {tab === "log" && <Log consultation={consultation} />}
      {tab === "results" && <Outcome consultation={consultation} />}
      {plans && <Editor consultation={consultation} hidden={tab !== "edit"} onSaved={reload} />}
      {tab === "files" && <Files consultation={consultation} onChanged={reload} />}
    </>
  );
}
