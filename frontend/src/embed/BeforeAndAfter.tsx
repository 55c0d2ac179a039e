import { useEffect, useRef, useState } from "preact/hooks";
import { TODAY, type Consultation } from "../api/consultations";
import type { City } from "../city/City";
import type { States } from "../city/States";
import { SwipeHandle } from "../city/SwipeHandle";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Notice } from "../ui";
import type { Comparison } from "./comparison";

interface BeforeAndAfterProps {
  city: City;
  comparison: Comparison;
  /** Without it, the variant fills the window. */
  divided: boolean;
}

function useStates(city: City, consultation: Consultation) {
  const overlay = useRef<HTMLCanvasElement>(null);
  const [loaded, setLoaded] = useState<{ states?: States; failed?: boolean }>({});
  useEffect(() => {
    const canvas = overlay.current;
    if (!canvas) return;
    import("../city/States")
      .then(({ States }) => States.load(city, consultation, canvas))
      .then(
        (states) => setLoaded({ states }),
        () => setLoaded({ failed: true }),
      );
  }, [city, consultation]);
  return { overlay, ...loaded };
}

/** The city as it is today to the left of a line, and with a variant built to its right. */
export function BeforeAndAfter({ city, comparison: { consultation, variant }, divided }: BeforeAndAfterProps) {
  const [share, setShare] = useState(0.5);
  const { overlay, states, failed } = useStates(city, consultation);
  useEffect(() => states?.show(variant.id, divided ? TODAY : undefined), [states, variant.id, divided]);
  const [left, right] = [t("common.today"), say(variant.name)];
  return (
    <div class="before-after">
      <canvas ref={overlay} hidden={!divided} style={{ clipPath: `inset(0 ${100 - 100 * share}% 0 0)` }} />
      {states && divided && (
        <div class="swipe" style={{ left: `${100 * share}%` }}>
          <span class="swipe-name card">{left}</span>
          <SwipeHandle label={t("viewer.lineBetween", { left, right })} share={share} onMove={setShare} />
          <span class="swipe-name card">{right}</span>
        </div>
      )}
      {failed && <Notice tone="warning">{t("embed.variantNotShown")}</Notice>}
    </div>
  );
}
