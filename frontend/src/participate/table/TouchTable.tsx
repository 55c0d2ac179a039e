import { RotateCcw } from "lucide-preact";
import { useCallback, useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { same } from "../../api/merge";
import { browserStore } from "../../api/storage";
import { chooseLanguage, language, t } from "../../i18n";
import { Button, currentQuery, Dialog, forgetUnsaved, keepNoSteps } from "../../ui";
import { changeAddress } from "../../ui/useQuery";
import type { Consultation } from "../model";
import { forgetParticipant } from "../participant";
import { ProjectPage } from "../ProjectPage";
import { tableLink } from "./atTable";

/** In milliseconds: how long nobody touches it before it asks, and how long it then waits. */
const IDLE = 90_000;
const GRACE = 30_000;

const SIGNS_OF_LIFE = ["pointerdown", "pointerup", "keydown", "wheel", "input"];

/** A consultation that fills the screen, leads nowhere else, and forgets each visitor. */
export function TouchTable({ consultation }: { consultation: Consultation }) {
  const [first] = useState(() => chooseLanguage([currentQuery().table, ...navigator.languages]));
  const [visit, setVisit] = useState(0);
  const [asking, setAsking] = useState(false);

  const reset = useCallback(() => {
    forgetUnsaved();
    forgetParticipant(consultation.id);
    browserStore.set("language", undefined);
    changeAddress(tableLink(consultation.id, first), "replace");
    // Loading the page again ends the full screen, so only another language or a changed consultation does that.
    if (language !== first) location.reload();
    request<Consultation>(apiUrl`consultations/${consultation.id}`).then(
      (now) => same(now, consultation) || location.reload(),
      () => undefined,
    );
    setAsking(false);
    setVisit((last) => last + 1);
    scrollTo(0, 0);
  }, [consultation, first]);

  useEffect(() => {
    keepNoSteps();
    document.documentElement.classList.add("at-table");
    let timers: ReturnType<typeof setTimeout>[] = [];
    const wait = () => {
      timers.forEach(clearTimeout);
      timers = [setTimeout(() => setAsking(true), IDLE), setTimeout(reset, IDLE + GRACE)];
    };
    // A browser grants the full screen only to a touch. Without it, the table works all the same.
    const fill = () =>
      document.fullscreenElement ?? void document.documentElement.requestFullscreen().catch(() => undefined);
    const stay = (event: Event) =>
      event.target instanceof Element && event.target.closest("a[href]") && event.preventDefault();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const name of SIGNS_OF_LIFE) addEventListener(name, wait, options);
    addEventListener("click", stay, options);
    addEventListener("contextmenu", (event) => event.preventDefault(), options);
    if (document.fullscreenEnabled) addEventListener("click", fill, options);
    // A page that has just been loaded may be in the middle of a visit.
    if (visit === 0) wait();
    return () => {
      listening.abort();
      timers.forEach(clearTimeout);
    };
  }, [reset, visit]);

  const again = (
    <Button onClick={reset}>
      <RotateCcw aria-hidden />
      {t("procedure.startAgain")}
    </Button>
  );
  return (
    <>
      <ProjectPage key={visit} consultation={consultation} tools={again} />
      {asking && (
        <Dialog title={t("procedure.stillThere")} onClose={() => setAsking(false)}>
          <p>{t("procedure.willStartAgain", { seconds: GRACE / 1000 })}</p>
          <div class="row">
            <Button kind="primary" onClick={() => setAsking(false)}>
              {t("procedure.goOn")}
            </Button>
            {again}
          </div>
        </Dialog>
      )}
    </>
  );
}
