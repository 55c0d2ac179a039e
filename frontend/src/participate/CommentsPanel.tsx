import { MessageCirclePlus } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { Button, changeQuery, Field, Notice, quantity, useQuery, useUnsaved } from "../ui";
import { CommentCard } from "./CommentCard";
import { BLANK, CommentForm, type Writing } from "./CommentForm";
import type { Comment } from "./model";
import type { PanelProps } from "./useExhibit";
import { useThreads } from "./useThreads";
import { commentStatus, say } from "./words";

/** What people have said, and the way to say something. */
export function CommentsPanel(props: PanelProps) {
  const { id, content, commentPhase } = props.consultation;
  const query = useQuery();
  const category = query.topic ?? "";
  const sort = query.sort === "agreed" ? "agreed" : "new";
  const [writing, setWriting] = useUnsaved<Writing>(`comment.${id}`);
  const [news, setNews] = useState<{ text: string }>();
  const { threads, error, reload, showMore } = useThreads(id, category, sort);
  const { setPinned } = props.exhibit;
  useEffect(() => setPinned(threads?.comments.filter(({ pin }) => pin) ?? []), [threads, setPinned]);
  // What had the focus is gone by now.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => news && heading.current?.focus(), [news]);

  const close = (sent?: Comment) => {
    setWriting(undefined);
    const thanks =
      sent?.state === "pending"
        ? t("Thank you. Others will see your comment once a moderator has read it.")
        : t("Thank you. Your comment is published.");
    setNews({ text: sent ? thanks : "" });
    if (!sent) return;
    changeQuery({ topic: undefined, sort: undefined }, "replace");
    reload();
  };
  const deleted = () => {
    setNews({ text: t("Your comment is deleted.") });
    reload();
  };

  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {t("Comments")} {Boolean(threads?.published) && `(${quantity(threads?.published ?? 0)})`}
      </h2>
      {news?.text && !writing && <Notice tone="good">{news.text}</Notice>}
      {commentPhase !== "open" ? (
        <Notice tone="neutral">
          {content.comments ? `${commentStatus(commentPhase, content.comments)}.` : t("No more comments are taken.")}
        </Notice>
      ) : writing ? (
        <CommentForm {...props} writing={writing} onWrite={setWriting} onClose={close} />
      ) : (
        <>
          <Button kind="primary" onClick={() => setWriting(BLANK)}>
            <MessageCirclePlus aria-hidden /> {t("Write a comment")}
          </Button>
          <p class="hint">{t("You need no account. From this browser, you can delete your comment at any time.")}</p>
        </>
      )}
      {error !== undefined && (
        <Notice tone="danger">
          <div class="row">
            {messageOf(error)} <Button onClick={reload}>{t("Try again")}</Button>
          </div>
        </Notice>
      )}
      {((threads?.published ?? 0) > 1 || category) && (
        <div class="pair">
          <Field label={t("Show the topic")}>
            <select
              value={category}
              onChange={(event) => changeQuery({ topic: event.currentTarget.value || undefined })}
            >
              <option value="">{t("All topics")}</option>
              {content.categories.map((each) => (
                <option key={each.id} value={each.id}>
                  {say(each.name)}
                </option>
              ))}
            </select>
          </Field>
          <Field label={t("Sort by")}>
            <select value={sort} onChange={(event) => changeQuery({ sort: event.currentTarget.value })}>
              <option value="new">{t("Newest first")}</option>
              <option value="agreed">{t("Most agreed with")}</option>
            </select>
          </Field>
        </div>
      )}
      {threads?.comments.length === 0 && !writing && (
        <p class="nothing-yet">
          {category ? t("Nobody has written on this topic yet.") : t("There are no comments yet.")}
        </p>
      )}
      {threads?.comments.map((comment) => (
        <CommentCard key={comment.id} {...props} comment={comment} onChanged={reload} onDeleted={deleted} />
      ))}
      {threads?.more && <Button onClick={showMore}>{t("Show more comments")}</Button>}
    </>
  );
}
