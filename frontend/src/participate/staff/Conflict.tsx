import { useEffect, useRef } from "preact/hooks";
import { t } from "../../i18n";
import { Button, Notice } from "../../ui";
import type { Content } from "../model";
import { wordsAt } from "./contentMerge";

function partOf(path: string): string {
  const parts: Record<string, string> = {
    title: t("Title"),
    summary: t("Summary"),
    description: t("Description"),
    events: t("Dates"),
    variants: t("The variants"),
    categories: t("Topic"),
    comments: t("Comments"),
    moderation: t("Moderation"),
  };
  return parts[path.split(".")[0] ?? ""] ?? t("Vote");
}

/** What somebody else has saved where the form holds something different. */
export function Conflict({ paths, theirs, onTake }: { paths: string[]; theirs: Content; onTake: () => void }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [paths]);
  return (
    <Notice tone="warning">
      <div ref={box} class="stack" tabIndex={-1}>
        {t("Not saved: somebody else has changed the same fields, to what follows. Save again to keep yours.")}
        <div class="desk-conflicts" tabIndex={0} role="group" aria-label={t("Their version")}>
          {paths.map((path) => (
            <p key={path} class="comment-text">
              <strong>{partOf(path)}:</strong> {wordsAt(theirs, path) || t("(removed)")}
            </p>
          ))}
        </div>
        <div class="row">
          <Button onClick={onTake}>{t("Take theirs")}</Button>
        </div>
      </div>
    </Notice>
  );
}
