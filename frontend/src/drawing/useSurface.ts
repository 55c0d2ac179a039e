import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Pair } from "./camera";

/** The size of an element, in whole pixels and at least one. */
export function useSize<T extends Element>() {
  const ref = useRef<T>(null);
  const [size, setSize] = useState({ width: 1, height: 1 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => setSize({ width: element.clientWidth || 1, height: element.clientHeight || 1 });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return { ref, ...size };
}

interface Gestures {
  onClick?: (at: Pair, event: PointerEvent) => void;
  /** By so many pixels since the last call. */
  onDrag?: (dx: number, dy: number, event: PointerEvent) => void;
  onDrop?: () => void;
}

/** A pointer that moves less than these pixels clicks. */
const STEADY = 4;

/** Handlers that tell a click on an element from a drag, with a mouse or a finger. */
export function useGestures({ onClick, onDrag, onDrop }: Gestures) {
  const held = useRef<{ id: number; x: number; y: number; dragging: boolean }>();
  return {
    onPointerDown: (event: PointerEvent) => {
      if (event.button !== 0 || !event.isPrimary) return;
      event.stopPropagation();
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      held.current = { id: event.pointerId, x: event.clientX, y: event.clientY, dragging: false };
    },
    onPointerMove: (event: PointerEvent) => {
      const last = held.current;
      if (last?.id !== event.pointerId) return;
      const [dx, dy] = [event.clientX - last.x, event.clientY - last.y];
      if (!last.dragging && Math.hypot(dx, dy) < STEADY) return;
      held.current = { ...last, x: event.clientX, y: event.clientY, dragging: true };
      onDrag?.(dx, dy, event);
    },
    onPointerUp: (event: PointerEvent) => {
      const last = held.current;
      if (last?.id !== event.pointerId) return;
      held.current = undefined;
      const box = (event.currentTarget as Element).getBoundingClientRect();
      if (last.dragging) onDrop?.();
      else onClick?.([event.clientX - box.left, event.clientY - box.top], event);
    },
    onPointerCancel: () => {
      held.current = undefined;
    },
  };
}

const ARROWS: Record<string, Pair> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A key handler for the arrows, which get a step to the right and one down. */
export function onArrows(move: (dx: number, dy: number, event: KeyboardEvent) => void) {
  return (event: KeyboardEvent) => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    move(...step, event);
  };
}
