import { useEffect, useRef } from "preact/hooks";
import { changeAddress } from "./useQuery";
import { useWindowEvent } from "./useWindowEvent";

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
  useEffect(() => {
    if (address === undefined) return;
    const timer = setTimeout(() => {
      changeAddress(address, (lastStep.current ?? step) === step ? "replace" : "step");
      lastStep.current = step;
    }, DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [address, step]);
  useWindowEvent("popstate", () => {
    lastStep.current = undefined;
    onBack();
  });
}
