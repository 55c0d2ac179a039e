import { BadgeCheck } from "lucide-preact";
import { t } from "../i18n";
import { Badge } from "../ui";
import type { Comment, Consultation } from "./model";
import { longDate, nameOfVariant, say } from "./words";

/** Who said what about which place, and the official answer. All of it is shown as plain text. */
export function CommentBody({ consultation, comment }: { consultation: Consultation; comment: Comment }) {
  if (comment.state === "withdrawn") return <p class="hint">{t("This comment was deleted by its author.")}</p>;
  const category = consultation.content.categories.find(({ id }) => id === comment.category);
  const about = [comment.pin?.label, nameOfVariant(consultation, comment.pin?.variant)].filter(Boolean).join(" · ");
  return (
    <>
      <div class="row comment-head">
        <strong>{comment.name || t("Anonymous")}</strong>
        <time class="hint" dateTime={comment.created}>
          {longDate(comment.created, consultation.timeZone)}
        </time>
        {category && !comment.parent && <Badge>{say(category.name)}</Badge>}
        {comment.state === "pending" && <Badge tone="warning">{t("Waiting for moderation")}</Badge>}
        {comment.state === "rejected" && <Badge tone="danger">{t("Not published")}</Badge>}
        {comment.state === "hidden" && <Badge tone="danger">{t("Not public: it replies to a rejected comment")}</Badge>}
      </div>
      <p class="comment-text" dir="auto">
        {comment.text}
      </p>
      {about && <p class="hint">{about}</p>}
      {comment.reason && <p class="hint">{t("The moderator's reason: {reason}", { reason: comment.reason })}</p>}
      {comment.answer && (
        <div class="official">
          <strong>
            <BadgeCheck aria-hidden /> {t("The planners' answer")}
          </strong>
          <p class="comment-text">{comment.answer}</p>
        </div>
      )}
    </>
  );
}
