import { Check, BadgeCheck, MapPin, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Account } from "../../accounts/session";
import { apiUrl, request } from "../../api/client";
import type { Api, Narrowed } from "../../api/types";
import { t } from "../../i18n";
import { Button, Notice, submitting, TextField, useAction, useUnsaved } from "../../ui";
import { CommentBody } from "../CommentBody";
import type { Comment, Consultation } from "../model";
import { linkTo } from "../pinLink";

export type Case = Narrowed<Api["ModerationCase"], { comment: Comment }>;

interface CaseCardProps extends Case {
  consultation: Consultation;
  account: Account;
  unread: boolean;
  onDone: (what: string) => void;
  /** The server has refused a change, so it may hold something else than is shown. */
  onOutdated: () => void;
}

/** A comment, and what staff can do with it. */
export function CaseCard(props: CaseCardProps) {
  const { consultation, account, comment, about, aboutRejected, unread, onDone, onOutdated } = props;
  const [writing, setWriting] = useUnsaved<{ form: "reason" | "answer"; text: string }>(`case.${comment.id}`);
  const { form, text = "" } = writing ?? {};
  const action = useAction();
  const card = useRef<HTMLElement>(null);
  useEffect(() => form && card.current?.querySelector("textarea")?.focus(), [form]);
  const put = (part: string, body: object, done: string) =>
    action.run(async () => {
      const url = apiUrl`consultations/${consultation.id}/moderation/${comment.id}/${part}`;
      await request(url, { method: "PUT", body }).catch((error: unknown) => {
        onOutdated();
        throw error;
      });
      setWriting(undefined);
      onDone(done);
    });
  const approved = aboutRejected ? t("participate.replyApprovedStays") : t("participate.commentPublished");
  const submit = () =>
    form === "answer"
      ? put("answer", { text, replaces: comment.answer }, t("participate.answerSaved"))
      : put("verdict", { state: "rejected", reason: text }, t("participate.commentRejected"));
  const moderates = account.roles.includes("moderator");
  const { pin } = comment;
  return (
    <article ref={card} class="card comment desk-card">
      {about && <p class="hint desk-about">{t("participate.inReplyTo", { text: about })}</p>}
      <CommentBody consultation={consultation} comment={comment} />
      {form ? (
        <form class="stack" onSubmit={submitting(submit)}>
          <TextField
            label={form === "answer" ? t("participate.plannersAnswer") : t("participate.reasonWhichOnly")}
            rows={3}
            maxLength={form === "answer" ? 5000 : 500}
            value={text}
            onText={(text) => setWriting({ form, text: text })}
          />
          <div class="row">
            <Button kind="primary" type="submit" disabled={action.busy}>
              {form === "answer" ? t("participate.saveAnswer") : t("participate.rejectComment")}
            </Button>
            <Button onClick={() => setWriting(undefined)}>{t("common.cancel")}</Button>
          </div>
        </form>
      ) : (
        <div class="row">
          {moderates && (unread || comment.state === "rejected") && (
            <Button kind="primary" onClick={() => put("verdict", { state: "published" }, approved)}>
              <Check aria-hidden />{" "}
              {aboutRejected
                ? t("participate.approve")
                : comment.state === "published"
                  ? t("participate.leavePublic")
                  : t("common.publish")}
            </Button>
          )}
          {moderates && comment.state !== "rejected" && (
            <Button kind="danger" onClick={() => setWriting({ form: "reason", text: "" })}>
              <X aria-hidden /> {t("common.reject")}
            </Button>
          )}
          {account.roles.includes("planner") && (
            <Button onClick={() => setWriting({ form: "answer", text: comment.answer })}>
              <BadgeCheck aria-hidden /> {t("participate.answerOfficially")}
            </Button>
          )}
          {pin && (
            <a class="button quiet" href={linkTo(consultation.id, pin)} target="_blank">
              <MapPin aria-hidden /> {t("participate.showPlace")}
            </a>
          )}
        </div>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </article>
  );
}
