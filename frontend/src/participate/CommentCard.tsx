import { MapPin, Reply, ThumbsUp } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { Button, Notice, quantity, useAction } from "../ui";
import { CommentBody } from "./CommentBody";
import { CommentForm } from "./CommentForm";
import { Confirm } from "./Confirm";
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
  const [replying, setReplying] = useState(false);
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
            <ThumbsUp aria-hidden /> {t("I agree")} {comment.agreements > 0 && `(${quantity(comment.agreements)})`}
          </Button>
        ) : (
          comment.agreements > 0 && (
            <span class="hint">{t("Agreeing: {count}", { count: quantity(comment.agreements) })}</span>
          )
        )}
        {takesPart && !comment.parent && (
          <Button kind="quiet" aria-expanded={replying} onClick={() => setReplying(!replying)}>
            <Reply aria-hidden /> {t("Reply")}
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
            <MapPin aria-hidden /> {t("Show the place")}
          </Button>
        )}
        {comment.mine && (
          <Confirm
            label={t("Delete")}
            question={t("Delete your comment?")}
            onSure={() => action.run(() => contribute(id, "DELETE", url).then(onDeleted))}
          />
        )}
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {comment.replies.map((reply) => (
        <CommentCard key={reply.id} {...shared} comment={reply} />
      ))}
      {replying && (
        <CommentForm
          consultation={consultation}
          exhibit={exhibit}
          parent={comment.id}
          onClose={(sent) => {
            setReplying(false);
            if (sent) onChanged();
            exhibit.open({ comment: (sent ?? comment).id });
          }}
        />
      )}
    </article>
  );
}
