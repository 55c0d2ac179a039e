import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** A press that moves further than this many pixels is a drag of the camera. */
const CLICK_PIXELS = 5;

/** Finding what is under the pointer costs a frame, so it waits until the pointer rests. */
const REST_MILLISECONDS = 120;

interface Handlers {
  onClick: (x: number, y: number) => void;
  onMove: (x: number, y: number) => void;
  describe: (x: number, y: number) => string | undefined;
}

export interface Tip {
  x: number;
  y: number;
  text: string;
}

/** Reports clicks on an element, and returns what to say beside the pointer. A tap says it too. */
export function usePointer(element: RefObject<HTMLElement>, handlers: Handlers): Tip | undefined {
  const [tip, setTip] = useState<Tip>();
  const latest = useRef(handlers);
  latest.current = handlers;
  useEffect(() => {
    const abort = new AbortController();
    const on = (
      type: "pointerdown" | "pointerup" | "pointermove" | "pointerleave",
      listener: (event: PointerEvent) => void,
    ) => element.current?.addEventListener(type, listener, { signal: abort.signal, capture: true });
    let pressed: PointerEvent | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tell = ({ clientX: x, clientY: y }: PointerEvent) => {
      const text = latest.current.describe(x, y);
      setTip(text === undefined ? undefined : { x, y, text });
    };
    const hide = () => {
      clearTimeout(timer);
      setTip(undefined);
    };
    on("pointerdown", (event) => (pressed = event));
    on("pointerup", (event) => {
      if (
        event.button !== 0 ||
        !pressed ||
        Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > CLICK_PIXELS
      )
        return;
      latest.current.onClick(event.clientX, event.clientY);
      tell(event);
    });
    on("pointermove", (event) => {
      hide();
      if (event.buttons === 0) latest.current.onMove(event.clientX, event.clientY);
      if (event.buttons === 0) timer = setTimeout(() => tell(event), REST_MILLISECONDS);
    });
    on("pointerleave", (event) => event.pointerType === "mouse" && hide());
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [element]);
  return tip;
}
