import { Box, FileText, House, MessageCircle, Signature, Text, Vote } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../i18n";
import { languageOf, say } from "../i18n/authored";
import { Button } from "../ui";
import { About } from "./About";
import { CommentsPanel } from "./CommentsPanel";
import { Frame } from "./Frame";
import { HomePanel } from "./HomePanel";
import type { Consultation } from "./model";
import { Stage } from "./Stage";
import { StatementPanel } from "./statement/StatementPanel";
import { Status } from "./Status";
import { Tabs, useTab, type Tab } from "./Tabs";
import { useExhibit } from "./useExhibit";
import { VotePanel } from "./VotePanel";

type Section = "about" | "home" | "statement" | "comments" | "vote";

/** A consultation: its panels, and beside or above them the 3D view. */
export function ProjectPage({ consultation, tools }: { consultation: Consultation; tools?: ComponentChildren }) {
  const { content } = consultation;
  const exhibit = useExhibit(consultation);
  const tabs: [Tab<Section>, ...Tab<Section>[]] = [
    { id: "about", label: t("participate.plan"), Icon: FileText },
    { id: "home", label: t("participate.myHome"), Icon: House },
  ];
  if (content.procedure) tabs.push({ id: "statement", label: t("procedure.statement"), Icon: Signature });
  if (consultation.commentsShown) tabs.push({ id: "comments", label: t("common.comments"), Icon: MessageCircle });
  if (content.vote) tabs.push({ id: "vote", label: t("participate.vote"), Icon: Vote });
  const [tab, setTab] = useTab(tabs);
  const main = useRef<HTMLElement>(null);
  // On a phone, a panel begins below the 3D view, and may be out of sight.
  const open = (next: Section) => {
    setTab(next);
    requestAnimationFrame(() => {
      const bar = main.current?.querySelector(".portal-tabs");
      if (bar && bar.getBoundingClientRect().top > 0.6 * innerHeight) bar.scrollIntoView({ block: "start" });
    });
  };
  useEffect(() => void (document.title = `${say(content.title)} · ${t("common.yourSay")}`), [content.title]);
  const props = { consultation, exhibit };

  const switch3d = exhibit.possible && (
    <Button kind="quiet" onClick={() => exhibit.set3d(!exhibit.has3d)}>
      {exhibit.has3d ? <Text aria-hidden /> : <Box aria-hidden />}
      {exhibit.has3d ? t("participate.withoutD") : t("participate.d")}
    </Button>
  );
  return (
    <Frame
      wide={exhibit.has3d}
      tools={
        <>
          {switch3d}
          {tools}
        </>
      }
    >
      <main ref={main} class={exhibit.has3d ? "project" : "project text-only"}>
        <div class="project-title stack">
          <h1 lang={languageOf(content.title)}>{say(content.title)}</h1>
          <Status consultation={consultation} />
          {!exhibit.possible && <p class="hint">{t("participate.browserCannotShow")}</p>}
        </div>
        {exhibit.has3d && <Stage {...props} onAsk={open} />}
        <Tabs label={t("common.sections")} tabs={tabs} open={tab} onOpen={open} />
        <div
          class="project-panel"
          hidden={tab !== "about"}
          role="region"
          aria-label={t("participate.plan")}
          tabIndex={0}
        >
          <About {...props} onHome={() => open("home")} />
        </div>
        <div class="project-panel" hidden={tab !== "home"}>
          <HomePanel {...props} active={tab === "home"} />
        </div>
        <div class="project-panel" hidden={tab !== "statement"}>
          {content.procedure && <StatementPanel consultation={consultation} procedure={content.procedure} />}
        </div>
        <div class="project-panel" hidden={tab !== "comments"}>
          {consultation.commentsShown && <CommentsPanel {...props} />}
        </div>
        <div class="project-panel" hidden={tab !== "vote"}>
          {content.vote && <VotePanel {...props} />}
        </div>
      </main>
    </Frame>
  );
}
