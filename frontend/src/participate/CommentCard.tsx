import { MapPin, Reply, ThumbsUp } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { Button, ConfirmButton, Notice, quantity, useAction, useUnsaved } from "../ui";
import { CommentBody } from "./CommentBody";
import { BLANK, CommentForm, type Writing } from "./CommentForm";
import type { Comment } from "./model";
import { contribute } from "./participant";
import type { PanelProps } from "./useExhibit";

interface CommentCardProps extends PanelProps {
  comment: Comment;
  onChanged: () => void;
  onDeleted: () => void;
}

/** A comment with its replies, and what a reader can do with it. */
export function CommentCard({ comment, ...shared }: CommentCardProps) {
  const { consultation, exhibit, onChanged, onDeleted } = shared;
  const { id } = consultation;
  const [reply, setReply] = useUnsaved<Writing>(`reply.${comment.id}`);
  const action = useAction();
  const card = useRef<HTMLElement>(null);
  const opened = exhibit.opened?.comment === comment.id ? exhibit.opened : undefined;
  useEffect(() => opened && card.current?.focus(), [opened]);

  const url = apiUrl`consultations/${id}/comments/${comment.id}`;
  const takesPart = consultation.commentPhase === "open" && comment.state === "published";
  const { pin } = comment;
  const agree = () => contribute(id, comment.agreed ? "DELETE" : "PUT", `${url}/agreement`).then(onChanged);
  return (
    <article ref={card} class={opened ? "comment opened" : "comment"} tabIndex={-1}>
      <CommentBody consultation={consultation} comment={comment} />
      <div class="row comment-actions">
        {takesPart && !comment.mine ? (
          <Button kind="quiet" aria-pressed={comment.agreed} onClick={() => action.run(agree)}>
            <ThumbsUp aria-hidden /> {t("participate.iAgree")}{" "}
            {comment.agreements > 0 && `(${quantity(comment.agreements)})`}
          </Button>
        ) : (
          comment.agreements > 0 && (
            <span class="hint">{t("participate.agreeing", { count: quantity(comment.agreements) })}</span>
          )
        )}
        {takesPart && !comment.parent && !reply && (
          <Button kind="quiet" onClick={() => setReply(BLANK)}>
            <Reply aria-hidden /> {t("participate.reply")}
          </Button>
        )}
        {pin && exhibit.showcase && (
          <Button
            kind="quiet"
            onClick={() => {
              if (pin.variant) exhibit.show(pin.variant);
              exhibit.showcase?.recall(pin);
              exhibit.reveal();
            }}
          >
            <MapPin aria-hidden /> {t("participate.showPlace")}
          </Button>
        )}
        {comment.mine && (
          <ConfirmButton
            label={t("participate.delete")}
            question={
              comment.replies.length > 0 ? t("participate.deleteYourComment") : t("participate.deleteYourComment2")
            }
            onConfirm={() => action.run(() => contribute(id, "DELETE", url).then(onDeleted))}
          />
        )}
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {comment.replies.map((each) => (
        <CommentCard key={each.id} {...shared} comment={each} />
      ))}
      {reply && (
        <CommentForm
          consultation={consultation}
          exhibit={exhibit}
          parent={comment.id}
          writing={reply}
          onWrite={setReply}
          onClose={(sent) => {
            setReply(undefined);
            if (sent) onChanged();
            exhibit.open({ comment: (sent ?? comment).id });
          }}
        />
      )}
    </article>
  );
}
