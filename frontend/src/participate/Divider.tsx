import { ChevronsLeftRight } from "lucide-preact";
import type { TargetedPointerEvent } from "preact";
import { t } from "../i18n";

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -0.05, ArrowRight: 0.05, Home: -1, End: 1 };
const EDGE = 0.03;

interface DividerProps {
  left: string;
  right: string;
  /** Of the view's width. */
  share: number;
  onMove: (share: number) => void;
}

/** The line between two states of the site. */
export function Divider({ left, right, share, onMove }: DividerProps) {
  const move = (to: number) => onMove(Math.min(1 - EDGE, Math.max(EDGE, to)));
  const drag = ({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>) => {
    const box = currentTarget.closest(".stage-view")?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId)) move((clientX - box.left) / box.width);
  };
  const step = (event: KeyboardEvent) => {
    const by = KEY_STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    move(share + by);
  };
  return (
    <div class="divider" style={{ left: `${100 * share}%` }}>
      <span class="card">{left}</span>
      <div
        class="card"
        role="slider"
        tabIndex={0}
        aria-label={t("participate.lineBetween", { left, right })}
        aria-valuenow={Math.round(100 * share)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={step}
      >
        <ChevronsLeftRight />
      </div>
      <span class="card">{right}</span>
    </div>
  );
}
