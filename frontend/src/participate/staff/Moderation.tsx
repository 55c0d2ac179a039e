import { useRef, useState } from "preact/hooks";
import type { Account } from "../../accounts/session";
import { apiUrl, messageOf } from "../../api/client";
import type { Api, Narrowed } from "../../api/types";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { changeQuery, Notice, quantity, Segmented, useQuery } from "../../ui";
import type { Consultation } from "../model";
import { Pager, useOffset } from "../Pager";
import { CaseCard, type Case } from "./CaseCard";

const PAGE = 50;

type Tray = Narrowed<Api["ModerationTray"], { cases: Case[] }>;

interface ModerationProps {
  consultation: Consultation;
  account: Account;
}

/** The comments in three trays: to be read, published and rejected. */
export function Moderation(props: ModerationProps) {
  const { id, content } = props.consultation;
  const { tray = "new" } = useQuery();
  const offset = useOffset();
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
      <h2 class="visually-hidden">{t("common.comments")}</h2>
      <Segmented
        label={t("participate.showComments")}
        options={[
          option("new", t("participate.read")),
          option("published", t("participate.approved")),
          option("rejected", t("common.rejected")),
        ]}
        value={tray}
        onChange={(next) => changeQuery({ tray: next, offset: undefined })}
      />
      <p ref={status} class="hint" role="status" tabIndex={-1}>
        {news ||
          (content.moderation === "before" ? t("participate.newCommentsHidden") : t("participate.newCommentsPublic"))}
      </p>
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value?.cases.length === 0 && offset === 0 && <p class="nothing-yet">{t("participate.nothingTray")}</p>}
      {value?.cases.map((each) => (
        <CaseCard
          key={each.comment.id}
          {...props}
          {...each}
          unread={tray === "new"}
          onDone={onDone}
          onOutdated={reload}
        />
      ))}
      <Pager size={PAGE} more={offset + PAGE < (value?.counts[tray] ?? 0)} />
    </>
  );
}
