import { useEffect, useRef } from "preact/hooks";
import { t } from "../../i18n";
import { Button, Notice } from "../../ui";
import type { Content } from "../model";
import { wordsAt } from "./contentMerge";

function partOf(path: string): string {
  const parts: Record<string, string> = {
    title: t("common.title"),
    summary: t("participate.summary2"),
    description: t("participate.description2"),
    events: t("participate.dates"),
    variants: t("participate.variants"),
    categories: t("participate.topic"),
    comments: t("common.comments"),
    moderation: t("participate.moderation"),
  };
  return parts[path.split(".")[0] ?? ""] ?? t("participate.vote");
}

/** What somebody else has saved where the form holds something different. */
export function Conflict({ paths, theirs, onTake }: { paths: string[]; theirs: Content; onTake: () => void }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [paths]);
  return (
    <Notice tone="warning">
      <div ref={box} class="stack" tabIndex={-1}>
        {t("participate.notSavedSomebody")}
        <div class="desk-conflicts" tabIndex={0} role="group" aria-label={t("participate.theirVersion")}>
          {paths.map((path) => (
            <p key={path} class="comment-text">
              <strong>{partOf(path)}:</strong> {wordsAt(theirs, path) || t("participate.removed")}
            </p>
          ))}
        </div>
        <div class="row">
          <Button onClick={onTake}>{t("participate.takeTheirs")}</Button>
        </div>
      </div>
    </Notice>
  );
}
