import { BadgeCheck, Check, MapPin, X } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Account } from "../../accounts/session";
import { apiUrl, messageOf, request } from "../../api/client";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { Button, Field, Notice, quantity, Segmented, submitting, useAction } from "../../ui";
import { CommentBody } from "../CommentBody";
import type { Comment, Consultation } from "../model";
import { linkTo } from "../pinLink";

const PAGE = 50;

interface Tray {
  cases: { comment: Comment; about: string }[];
  counts: Partial<Record<string, number>>;
}

interface ModerationProps {
  consultation: Consultation;
  account: Account;
}

/** The comments in three trays: to be read, published and rejected. */
export function Moderation(props: ModerationProps) {
  const { id, content } = props.consultation;
  const [{ tray, offset }, turn] = useState({ tray: "new", offset: 0 });
  const { value, error, reload } = useResource<Tray>(
    apiUrl`consultations/${id}/moderation?tray=${tray}&offset=${offset}`,
  );
  const [news, setNews] = useState("");
  const status = useRef<HTMLParagraphElement>(null);
  const option = (name: string, label: string) => ({
    value: name,
    label: value ? `${label} (${quantity(value.counts[name] ?? 0)})` : label,
  });
  const onDone = (what: string) => {
    setNews(what);
    status.current?.focus({ preventScroll: true });
    reload();
  };
  return (
    <>
      <h2 class="visually-hidden">{t("Comments")}</h2>
      <Segmented
        label={t("Show comments")}
        options={[option("new", t("To read")), option("published", t("Approved")), option("rejected", t("Rejected"))]}
        value={tray}
        onChange={(next) => turn({ tray: next, offset: 0 })}
      />
      <p ref={status} class="hint" role="status" tabIndex={-1}>
        {news ||
          (content.moderation === "before"
            ? t("New comments are hidden until a moderator publishes them.")
            : t("New comments are public at once. A moderator can reject them."))}
      </p>
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value?.cases.length === 0 && <p class="nothing-yet">{t("There is nothing in this tray.")}</p>}
      {value?.cases.map((each) => (
        <Case key={each.comment.id} {...props} {...each} unread={tray === "new"} onDone={onDone} />
      ))}
      <div class="row">
        {offset > 0 && <Button onClick={() => turn({ tray, offset: offset - PAGE })}>{t("Previous page")}</Button>}
        {offset + PAGE < (value?.counts[tray] ?? 0) && (
          <Button onClick={() => turn({ tray, offset: offset + PAGE })}>{t("Next page")}</Button>
        )}
      </div>
    </>
  );
}

interface CaseProps extends ModerationProps {
  comment: Comment;
  about: string;
  unread: boolean;
  onDone: (what: string) => void;
}

function Case({ consultation, account, comment, about, unread, onDone }: CaseProps) {
  const [form, setForm] = useState<"reason" | "answer">();
  const [text, setText] = useState("");
  const action = useAction();
  const card = useRef<HTMLElement>(null);
  useEffect(() => form && card.current?.querySelector("textarea")?.focus(), [form]);
  const put = (part: string, body: object, done: string) =>
    action.run(async () => {
      await request(apiUrl`consultations/${consultation.id}/moderation/${comment.id}/${part}`, { method: "PUT", body });
      setForm(undefined);
      onDone(done);
    });
  const begin = (next: typeof form, first: string) => {
    setForm(next);
    setText(first);
  };
  const submit = () =>
    form === "answer"
      ? put("answer", { text }, t("The answer is saved."))
      : put("verdict", { state: "rejected", reason: text }, t("The comment is rejected."));
  const moderates = account.roles.includes("moderator");
  const { pin } = comment;
  return (
    <article ref={card} class="card comment desk-card">
      {about && <p class="hint desk-about">{t("In reply to: {text}", { text: about })}</p>}
      <CommentBody consultation={consultation} comment={comment} />
      {form ? (
        <form class="stack" onSubmit={submitting(submit)}>
          <Field label={form === "answer" ? t("The planners' answer") : t("Reason, which only the author sees")}>
            <textarea
              rows={3}
              maxLength={form === "answer" ? 5000 : 500}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          </Field>
          <div class="row">
            <Button kind="primary" type="submit" disabled={action.busy}>
              {form === "answer" ? t("Save the answer") : t("Reject the comment")}
            </Button>
            <Button onClick={() => setForm(undefined)}>{t("Cancel")}</Button>
          </div>
        </form>
      ) : (
        <div class="row">
          {moderates && (unread || comment.state === "rejected") && (
            <Button
              kind="primary"
              onClick={() => put("verdict", { state: "published" }, t("The comment is published."))}
            >
              <Check aria-hidden /> {comment.state === "published" ? t("Leave it public") : t("Publish")}
            </Button>
          )}
          {moderates && comment.state !== "rejected" && (
            <Button kind="danger" onClick={() => begin("reason", "")}>
              <X aria-hidden /> {t("Reject")}
            </Button>
          )}
          {account.roles.includes("planner") && (
            <Button onClick={() => begin("answer", comment.answer)}>
              <BadgeCheck aria-hidden /> {t("Answer officially")}
            </Button>
          )}
          {pin && (
            <a class="button quiet" href={linkTo(consultation.id, pin)} target="_blank">
              <MapPin aria-hidden /> {t("Show the place")}
            </a>
          )}
        </div>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </article>
  );
}
