import { BadgeCheck } from "lucide-preact";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Badge } from "../ui";
import type { Comment, Consultation } from "./model";
import { longDate, nameOfVariant } from "./words";

/** Who said what about which place, and the official answer. All of it is shown as plain text. */
export function CommentBody({ consultation, comment }: { consultation: Consultation; comment: Comment }) {
  if (comment.state === "withdrawn") return <p class="hint">{t("participate.commentDeletedAuthor")}</p>;
  const category = consultation.content.categories.find(({ id }) => id === comment.category);
  const about = [comment.pin?.label, nameOfVariant(consultation, comment.pin?.variant)].filter(Boolean).join(" · ");
  return (
    <>
      <div class="row comment-head">
        <strong>{comment.name || t("participate.anonymous")}</strong>
        <time class="hint" dateTime={comment.created}>
          {longDate(comment.created, consultation.timeZone)}
        </time>
        {category && !comment.parent && <Badge>{say(category.name)}</Badge>}
        {comment.state === "pending" && <Badge tone="warning">{t("participate.waitingModeration")}</Badge>}
        {comment.state === "rejected" && <Badge tone="danger">{t("participate.notPublished")}</Badge>}
        {comment.state === "hidden" && <Badge tone="danger">{t("participate.notPublicReplies")}</Badge>}
      </div>
      <p class="comment-text" dir="auto">
        {comment.text}
      </p>
      {about && <p class="hint">{about}</p>}
      {comment.reason && <p class="hint">{t("participate.moderatorsReason", { reason: comment.reason })}</p>}
      {comment.answer && (
        <div class="official">
          <strong>
            <BadgeCheck aria-hidden /> {t("participate.plannersAnswer")}
          </strong>
          <p class="comment-text">{comment.answer}</p>
        </div>
      )}
    </>
  );
}
