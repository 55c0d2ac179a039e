import { Download } from "lucide-preact";
import { apiUrl, download, request } from "../../api/client";
import type { Api } from "../../api/types";
import { useResource } from "../../api/useResource";
import { language, t } from "../../i18n";
import { Button, Notice, Progress, useAction } from "../../ui";
import type { Consultation, Tally } from "../model";
import { Results } from "../Results";

const POLL_MILLISECONDS = 400;

type Report = Api["ReportsReport"];

/** Orders the report, waits for its job, and saves it. */
async function saveReport(consultation: string): Promise<void> {
  const url = apiUrl`consultations/${consultation}/reports`;
  let report = await request<Report>(`${url}?lang=${language}`, { method: "POST" });
  while (report.state !== "done") {
    if (report.state === "failed") throw new Error(report.problem ?? t("common.somethingWentWrong"));
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    report = await request<Report>(`${url}/${report.id}`);
  }
  await download(`${url}/${report.id}/pdf`, true);
}

/** The count of the vote, and the exports. */
export function Outcome({ consultation }: { consultation: Consultation }) {
  const { id, content } = consultation;
  const counts = useResource<Tally>(apiUrl`consultations/${id}/votes`).value?.counts;
  const action = useAction();
  const reporting = useAction();
  const save = (format: string, table: string, label: string) => (
    <Button
      onClick={() =>
        action.run(() =>
          download(apiUrl`consultations/${id}/export?format=${format}&table=${table}&lang=${language}`, true),
        )
      }
    >
      <Download aria-hidden /> {label}
    </Button>
  );
  return (
    <>
      {content.vote && counts && (
        <section class="card stack desk-card">
          <h2>{t("participate.vote")}</h2>
          <Results consultation={consultation} counts={counts} />
        </section>
      )}
      <section class="card stack desk-card">
        <h2>{t("participate.takeResultsYou")}</h2>
        <p class="hint">{t("participate.reportHoldsVote")}</p>
        <div class="row">
          <Button aria-disabled={reporting.busy} onClick={() => reporting.run(() => saveReport(id))}>
            <Download aria-hidden /> {t("participate.reportPdf")}
          </Button>
        </div>
        {reporting.busy && <Progress label={t("participate.writingReport")} />}
        {reporting.error && <Notice tone="danger">{reporting.error}</Notice>}
        <p class="hint">{t("participate.tablesAlsoHold")}</p>
        <div class="row">
          {save("csv", "comments", t("participate.commentsCsv"))}
          {save("geojson", "comments", t("participate.commentsGeojson"))}
          {content.vote && save("csv", "votes", t("participate.votesCsv"))}
          {content.vote && save("geojson", "votes", t("participate.votesGeojson"))}
        </div>
        {action.error && <Notice tone="danger">{action.error}</Notice>}
      </section>
    </>
  );
}
