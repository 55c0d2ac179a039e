import { ArrowDown, ArrowUp, Redo2, Undo2 } from "lucide-preact";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../i18n";
import { IconButton } from "../ui";
import type { Director } from "./scene/Director";

/** Per second: metres ahead and to the right, and degrees. */
type Motion = Partial<Record<"ahead" | "right" | "turn" | "tilt", number>>;

const PACE = 6;
const TURN = 70;
const KEYS: Readonly<Record<string, Motion>> = {
  ArrowUp: { ahead: PACE },
  ArrowDown: { ahead: -PACE },
  ArrowLeft: { turn: -TURN },
  ArrowRight: { turn: TURN },
  KeyW: { ahead: PACE },
  KeyS: { ahead: -PACE },
  KeyA: { right: -PACE },
  KeyD: { right: PACE },
  PageUp: { tilt: TURN / 2 },
  PageDown: { tilt: -TURN / 2 },
};
const BUTTONS = [
  ["ArrowLeft", t("embed.turnLeft"), Undo2],
  ["ArrowUp", t("embed.walkAhead"), ArrowUp],
  ["ArrowDown", t("embed.walkBack"), ArrowDown],
  ["ArrowRight", t("embed.turnRight"), Redo2],
] as const;

/** However short, a press moves for this long. */
const PRESS_SECONDS = 0.25;
const DEGREES_PER_PIXEL = 0.12;

export const WALK_HELP = t("embed.dragLookAround");

function move(director: Director, key: string, seconds: number): void {
  const { ahead = 0, right = 0, turn = 0, tilt = 0 } = KEYS[key] ?? {};
  if (!director.isFlying)
    director.walker.move({
      ahead: seconds * ahead,
      right: seconds * right,
      turn: seconds * turn,
      tilt: seconds * tilt,
    });
}

/** Walks for as long as a key or a button is held. Releasing gives the rest of a short press. */
class Held {
  private readonly moved = new Map<string, number>();

  constructor(private readonly director: Director) {}

  press(key: string): void {
    if (this.moved.has(key)) return;
    this.moved.set(key, 0);
    let last = performance.now();
    const frame = () => {
      const before = this.moved.get(key);
      if (before === undefined) return;
      const seconds = Math.min(PRESS_SECONDS, (performance.now() - last) / 1000);
      last = performance.now();
      this.moved.set(key, before + seconds);
      move(this.director, key, seconds);
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  }

  release(key: string): void {
    const seconds = this.moved.get(key) ?? PRESS_SECONDS;
    if (seconds < PRESS_SECONDS) move(this.director, key, PRESS_SECONDS - seconds);
    this.moved.delete(key);
  }

  releaseAll(): void {
    this.moved.clear();
  }
}

function listen(element: HTMLElement, director: Director, held: Held, signal: AbortSignal): void {
  let dragged: PointerEvent | undefined;
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    element.addEventListener(type, listener, { signal });
  on("keydown", (event) => {
    if (!KEYS[event.code] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    held.press(event.code);
  });
  on("keyup", (event) => held.release(event.code));
  on("blur", () => held.releaseAll());
  on("pointerdown", (event) => {
    dragged = event;
    element.focus();
  });
  on("pointerup", () => (dragged = undefined));
  on("pointermove", (event) => {
    if (dragged?.pointerId !== event.pointerId || !event.buttons || director.isFlying) return;
    const [across, down] = [event.clientX - dragged.clientX, event.clientY - dragged.clientY];
    director.walker.move({ turn: -DEGREES_PER_PIXEL * across, tilt: DEGREES_PER_PIXEL * down });
    dragged = event;
  });
}

/** The buttons for walking. While they are shown, the keys and a drag on the `stage` move the walker too. */
export function WalkControls({ director, stage }: { director: Director; stage: RefObject<HTMLElement> }) {
  const held = useRef(new Held(director)).current;
  useEffect(() => {
    const abort = new AbortController();
    if (stage.current) listen(stage.current, director, held, abort.signal);
    return () => {
      abort.abort();
      held.releaseAll();
    };
  }, [director, stage, held]);
  return (
    <div class="walk-controls card" role="group" aria-label={t("embed.walk")}>
      {BUTTONS.map(([key, label, Icon]) => (
        <IconButton
          key={key}
          label={label}
          onPointerDown={() => held.press(key)}
          onPointerUp={() => held.release(key)}
          onPointerLeave={() => held.release(key)}
          onContextMenu={(event) => event.preventDefault()}
          onClick={(event) => event.detail === 0 && move(director, key, PRESS_SECONDS)}
        >
          <Icon />
        </IconButton>
      ))}
    </div>
  );
}
