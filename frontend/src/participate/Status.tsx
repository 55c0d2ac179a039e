import { t } from "../i18n";
import { Badge } from "../ui";
import type { Consultation } from "./model";
import { commentStatus, longDate, statementStatus, voteStatus } from "./words";

/** Until when people can take part, and whether they can see the consultation at all. */
export function Status({ consultation }: { consultation: Consultation }) {
  const { published, datasetPublished, commentPhase, votePhase, statementPhase, content } = consultation;
  const together = commentPhase === "open" && votePhase === "open" && content.comments?.until === content.vote?.until;
  const lines = together
    ? [{ phase: "open", text: t("participate.commentVoteUntil", { date: longDate(content.vote?.until ?? "") }) }]
    : [
        { phase: commentPhase, text: commentStatus(commentPhase, content.comments) },
        { phase: votePhase, text: voteStatus(votePhase, content.vote) },
      ];
  lines.unshift({ phase: statementPhase, text: statementStatus(statementPhase, content.procedure?.period) });
  return (
    <div class="row">
      {!(published && datasetPublished) && <Badge tone="warning">{t("participate.draftOnlyStaff")}</Badge>}
      {lines
        .filter(({ text }) => text)
        .map(({ phase, text }) => (
          <Badge key={text} tone={phase === "open" ? "good" : "neutral"}>
            {text}
          </Badge>
        ))}
    </div>
  );
}
