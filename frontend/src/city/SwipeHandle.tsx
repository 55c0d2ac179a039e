import { ChevronsLeftRight } from "lucide-preact";
import type { TargetedPointerEvent } from "preact";
import "./swipe.css";

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -0.05, ArrowRight: 0.05, Home: -1, End: 1 };
const EDGE = 0.03;

interface SwipeHandleProps {
  label: string;
  /** Of the view's width. */
  share: number;
  onMove: (share: number) => void;
}

/** Moves a line across the view, by pointer or keys. Its parent is that line, which is positioned in the view. */
export function SwipeHandle({ label, share, onMove }: SwipeHandleProps) {
  const move = (to: number) => onMove(Math.min(1 - EDGE, Math.max(EDGE, to)));
  const drag = ({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>) => {
    const view = currentTarget.parentElement?.offsetParent?.getBoundingClientRect();
    if (view && currentTarget.hasPointerCapture(pointerId)) move((clientX - view.left) / view.width);
  };
  const step = (event: KeyboardEvent) => {
    const by = KEY_STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    move(share + by);
  };
  return (
    <div
      class="swipe-handle card"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={Math.round(100 * share)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    >
      <ChevronsLeftRight />
    </div>
  );
}
