import { useEffect, useRef } from "preact/hooks";

/** Calls the latest `listener` at each of an event on the window, for as long as the component is shown. */
export function useWindowEvent(name: string, listener: () => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => {
    const hear = () => latest.current();
    addEventListener(name, hear);
    return () => removeEventListener(name, hear);
  }, [name]);
}
