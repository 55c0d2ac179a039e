import { MessageCirclePlus } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Button, changeQuery, Field, Notice, quantity, useQuery, useUnsaved } from "../ui";
import { CommentCard } from "./CommentCard";
import { BLANK, CommentForm, type Writing } from "./CommentForm";
import type { Comment } from "./model";
import type { PanelProps } from "./useExhibit";
import { useThreads } from "./useThreads";
import { commentStatus } from "./words";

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
    const thanks = sent?.state === "pending" ? t("participate.thankYouOthers") : t("participate.thankYouYour");
    setNews({ text: sent ? thanks : "" });
    if (!sent) return;
    changeQuery({ topic: undefined, sort: undefined }, "replace");
    reload();
  };
  const deleted = () => {
    setNews({ text: t("participate.yourCommentDeleted") });
    reload();
  };

  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {t("common.comments")} {Boolean(threads?.published) && `(${quantity(threads?.published ?? 0)})`}
      </h2>
      {news?.text && !writing && <Notice tone="good">{news.text}</Notice>}
      {commentPhase !== "open" ? (
        <Notice tone="neutral">
          {content.comments ? `${commentStatus(commentPhase, content.comments)}.` : t("participate.noMoreComments")}
        </Notice>
      ) : writing ? (
        <CommentForm {...props} writing={writing} onWrite={setWriting} onClose={close} />
      ) : (
        <>
          <Button kind="primary" onClick={() => setWriting(BLANK)}>
            <MessageCirclePlus aria-hidden /> {t("participate.writeComment")}
          </Button>
          <p class="hint">{t("participate.youNeedNo")}</p>
        </>
      )}
      {error !== undefined && (
        <Notice tone="danger">
          <div class="row">
            {messageOf(error)} <Button onClick={reload}>{t("common.tryAgain")}</Button>
          </div>
        </Notice>
      )}
      {((threads?.published ?? 0) > 1 || category) && (
        <div class="pair">
          <Field label={t("participate.showTopic")}>
            <select
              value={category}
              onChange={(event) => changeQuery({ topic: event.currentTarget.value || undefined })}
            >
              <option value="">{t("participate.allTopics")}</option>
              {content.categories.map((each) => (
                <option key={each.id} value={each.id}>
                  {say(each.name)}
                </option>
              ))}
            </select>
          </Field>
          <Field label={t("participate.sort")}>
            <select value={sort} onChange={(event) => changeQuery({ sort: event.currentTarget.value })}>
              <option value="new">{t("participate.newestFirst")}</option>
              <option value="agreed">{t("participate.mostAgreed")}</option>
            </select>
          </Field>
        </div>
      )}
      {threads?.comments.length === 0 && !writing && (
        <p class="nothing-yet">{category ? t("participate.nobodyWrittenTopic") : t("participate.noCommentsYet")}</p>
      )}
      {threads?.comments.map((comment) => (
        <CommentCard key={comment.id} {...props} comment={comment} onChanged={reload} onDeleted={deleted} />
      ))}
      {threads?.more && <Button onClick={showMore}>{t("participate.showMoreComments")}</Button>}
    </>
  );
}
