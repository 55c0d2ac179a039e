import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { City, CityListener, CityOptions } from "./City";
import type { DrawnScales } from "./detail";

export interface CityStatus {
  city?: City;
  /** Whether all is loaded and drawn at its best. */
  settled?: boolean;
  /** Whether it has been so once. */
  shown?: boolean;
  scales?: DrawnScales;
  hasGaps?: boolean;
  error?: unknown;
}

export function hasWebGl(): boolean {
  const gl = document.createElement("canvas").getContext("webgl2");
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(gl);
}

/** Starts to load Cesium while the page still asks what to show. A failure is reported when the city is opened. */
export function preloadCity(): void {
  import("./City").catch(() => undefined);
}

/** Opens a city in an element for as long as the component lives. The options count only at the start. */
export function useCity(
  container: RefObject<HTMLElement>,
  options: CityOptions,
  listener: Pick<CityListener, "onPick" | "onCamera">,
): CityStatus {
  const [status, setStatus] = useState<CityStatus>({});
  const latest = useRef({ options, listener });
  latest.current = { options, listener };

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const update = (change: CityStatus) => setStatus((last) => ({ ...last, ...change }));
    // Cesium is most of the page's weight, so it loads while the page already shows something.
    const opening = import("./City").then(({ City }) =>
      City.open(element, latest.current.options, {
        onPick: (building, group) => latest.current.listener.onPick(building, group),
        onCamera: (viewpoint) => latest.current.listener.onCamera(viewpoint),
        onScales: (scales) => setStatus((last) => (last.scales?.join() === scales.join() ? last : { ...last, scales })),
        onSettled: (settled) => update(settled ? { settled, shown: true } : { settled }),
        onGap: (cause) => {
          console.warn(cause);
          update({ hasGaps: true });
        },
        onError: (error) => update({ error }),
      }),
    );
    opening.then(
      (city) => update({ city }),
      (error: unknown) => update({ error }),
    );
    return () => {
      opening.then(
        (city) => city.close(),
        () => undefined,
      );
    };
  }, [container]);

  return status;
}
