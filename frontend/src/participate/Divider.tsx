import { SwipeHandle } from "../city/SwipeHandle";
import { t } from "../i18n";

interface DividerProps {
  left: string;
  right: string;
  /** Of the view's width. */
  share: number;
  onMove: (share: number) => void;
}

/** The line between two states of the site. */
export function Divider({ left, right, share, onMove }: DividerProps) {
  return (
    <div class="divider" style={{ left: `${100 * share}%` }}>
      <span class="card">{left}</span>
      <SwipeHandle label={t("participate.lineBetween", { left, right })} share={share} onMove={onMove} />
      <span class="card">{right}</span>
    </div>
  );
}
