import { useEffect, useRef } from "preact/hooks";

/** Browsers refuse a page that rewrites its address on every frame. */
const DELAY_MILLISECONDS = 200;

/**
 * Lets the address bar follow a view that changes all the time, so that it can be copied or reloaded.
 *
 * @param address undefined while the view is in motion
 * @param step names what is open, such as a building; Back takes a change of it back
 * @param onBack is to show what the address then says
 */
export function useAddress(address: string | undefined, step: string, onBack: () => void): void {
  const lastStep = useRef<string | undefined>(step);
  const back = useRef(onBack);
  back.current = onBack;
  useEffect(() => {
    if (address === undefined) return;
    const timer = setTimeout(() => {
      if ((lastStep.current ?? step) === step) history.replaceState(null, "", address);
      else history.pushState(null, "", address);
      lastStep.current = step;
    }, DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [address, step]);
  useEffect(() => {
    const follow = () => {
      lastStep.current = undefined;
      back.current();
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
}
