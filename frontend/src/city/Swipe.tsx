import { ChevronsLeftRight } from "lucide-preact";
import type { TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { City } from "./City";
import { nameOf, type Detail } from "./detail";
import { t } from "../i18n";
import "./swipe.css";

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -0.05, ArrowRight: 0.05, Home: -1, End: 1 };
const EDGE = 0.02;

interface SwipeProps {
  city: City;
  left: Detail;
  right: Detail;
}

/** The line between two details of the city, with a handle to move it. */
export function Swipe({ city, left, right }: SwipeProps) {
  const [share, setShare] = useState(0.5);
  useEffect(() => city.setSplit(share), [city, share]);
  const leftName = right.revision === undefined ? nameOf(left) : t("common.today");
  const move = (to: number) => setShare(Math.min(1 - EDGE, Math.max(EDGE, to)));
  const drag = ({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>) => {
    if (currentTarget.hasPointerCapture(pointerId)) move(clientX / innerWidth);
  };
  const step = (event: TargetedKeyboardEvent<HTMLElement>) => {
    const by = KEY_STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    move(share + by);
  };
  return (
    <div class="swipe" style={{ left: `${100 * share}%` }}>
      <span class="swipe-name card">{leftName}</span>
      <div
        class="swipe-handle card"
        role="slider"
        tabIndex={0}
        aria-label={t("viewer.lineBetween", { left: leftName, right: nameOf(right) })}
        aria-valuenow={Math.round(100 * share)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={step}
      >
        <ChevronsLeftRight />
      </div>
      <span class="swipe-name card">{nameOf(right)}</span>
    </div>
  );
}
