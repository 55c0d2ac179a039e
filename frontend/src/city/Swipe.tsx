import { useEffect, useState } from "preact/hooks";
import type { City } from "./City";
import { nameOf, type Detail } from "./detail";
import { t } from "../i18n";
import { SwipeHandle } from "./SwipeHandle";
import "./swipe.css";

interface SwipeProps {
  city: City;
  left: Detail;
  right: Detail;
}

/** The line between two details of the city, with a handle to move it. */
export function Swipe({ city, left, right }: SwipeProps) {
  const [share, setShare] = useState(0.5);
  useEffect(() => city.setSplit(share), [city, share]);
  const leftName = right.revision === undefined ? nameOf(left) : t("common.today");
  return (
    <div class="swipe" style={{ left: `${100 * share}%` }}>
      <span class="swipe-name card">{leftName}</span>
      <SwipeHandle
        label={t("viewer.lineBetween", { left: leftName, right: nameOf(right) })}
        share={share}
        onMove={setShare}
      />
      <span class="swipe-name card">{nameOf(right)}</span>
    </div>
  );
}
