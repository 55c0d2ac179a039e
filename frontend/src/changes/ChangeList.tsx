import { ChevronLeft, ChevronRight } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { request } from "../api/client";
import { t } from "../i18n";
import { Badge, Button, IconButton, Notice, quantity, Segmented, useAction } from "../ui";
import { FINDINGS, titleOf, type Change, type Flight } from "./model";

const KINDS = { building: t("common.buildings"), vegetation: t("common.vegetation"), other: t("common.other") };

interface ChangeListProps {
  url: string;
  flight: Flight;
  kind: Change["kind"];
  /** Those of that kind. */
  changes: readonly Change[];
  chosen?: string;
  onKind: (kind: Change["kind"]) => void;
  onVisit: (change: Change) => void;
  onDecided: () => void;
}

function State({ state, revision }: Change) {
  if (state === "open") return null;
  if (state === "rejected") return <Badge tone="warning">{t("common.rejected")}</Badge>;
  const accepted = revision === null ? t("changes.accepted") : t("common.revision", { number: revision });
  return <Badge tone="good">{state === "waiting" ? t("changes.rebuilding") : accepted}</Badge>;
}

/** The changes of one kind, to step through and decide on. */
export function ChangeList({ url, flight, kind, changes, chosen, onKind, onVisit, onDecided }: ChangeListProps) {
  const action = useAction(onDecided);
  const at = changes.findIndex(({ id }) => id === chosen);
  const current = changes[at];
  const step = (to: number) => {
    const next = changes[(to + changes.length) % changes.length];
    if (next) onVisit(next);
  };
  const decide = (accept: boolean) =>
    current &&
    action.run(() => request(`${url}/changes/${encodeURIComponent(current.id)}`, { method: "PUT", body: { accept } }));
  const isFinal = !current || action.busy || (kind === "building" && ["waiting", "accepted"].includes(current.state));
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => list.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" }), [chosen]);

  return (
    <>
      <Segmented
        label={t("common.show")}
        value={kind}
        options={Object.entries(KINDS).map(([value, label]) => ({
          value: value as Change["kind"],
          label: `${label} ${flight.changes.filter((change) => change.kind === value).length}`,
        }))}
        onChange={onKind}
      />
      {changes.length === 0 ? (
        <p class="hint">{t("changes.noChangeKind")}</p>
      ) : (
        <>
          <div class="row">
            <IconButton data-repeats label={t("changes.previousChange")} onClick={() => step(Math.max(0, at) - 1)}>
              <ChevronLeft />
            </IconButton>
            <IconButton data-repeats label={t("changes.nextChange")} onClick={() => step(at + 1)}>
              <ChevronRight />
            </IconButton>
            <Button kind="primary" disabled={isFinal} onClick={() => decide(true)}>
              {t("changes.accept")}
            </Button>
            <Button disabled={isFinal} onClick={() => decide(false)}>
              {t("common.reject")}
            </Button>
          </div>
          {action.error && <Notice tone="danger">{action.error}</Notice>}
          <ul class="choices changes" ref={list}>
            {changes.map((change) => (
              <li key={change.id}>
                <button type="button" aria-current={change.id === chosen} onClick={() => onVisit(change)}>
                  <strong>
                    <span class="change-mark" style={{ background: FINDINGS[change.change].colour }} />{" "}
                    {titleOf(change)} <State {...change} />
                  </strong>
                  {change.address && <span>{change.address}</span>}
                  <span class="hint">
                    {t("changes.mMHigh", {
                      area: quantity(Math.round(change.area)),
                      height: quantity(Math.round(change.height)),
                      percent: Math.round(100 * change.confidence),
                    })}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
