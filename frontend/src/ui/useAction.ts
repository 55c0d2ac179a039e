import { useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";

export interface Action {
  busy: boolean;
  /** Why the last run failed. */
  error?: string;
  /** Does nothing while an earlier run is under way. */
  run: (work: () => Promise<unknown>) => void;
}

/** The state of a button or form that calls the server. */
export function useAction(onDone?: () => void): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  // The state would come a render too late for a second press.
  const running = useRef(false);
  const run = (work: () => Promise<unknown>) => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    new Promise((resolve) => resolve(work())).then(
      () => {
        running.current = false;
        setState({ busy: false });
        onDone?.();
      },
      (error: unknown) => {
        running.current = false;
        setState({ busy: false, error: messageOf(error) });
      },
    );
  };
  return { ...state, run };
}

/** A form's submit handler that stays on the page. */
export function submitting(handler: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    handler();
  };
}
