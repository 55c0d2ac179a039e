import { useState } from "preact/hooks";
import { messageOf } from "../api/client";

export interface Action {
  busy: boolean;
  /** Why the last run failed. */
  error?: string;
  run: (work: () => Promise<unknown>) => void;
}

/** The state of a button or form that calls the server. */
export function useAction(onDone?: () => void): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const run = (work: () => Promise<unknown>) => {
    setState({ busy: true });
    work().then(
      () => {
        setState({ busy: false });
        onDone?.();
      },
      (error: unknown) => setState({ busy: false, error: messageOf(error) }),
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
