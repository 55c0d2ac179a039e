import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";

const ICONS = { neutral: Info, info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export type Tone = keyof typeof ICONS;

interface TonedProps {
  tone?: Tone;
  children: ComponentChildren;
}

/** A sentence or two that the reader should not miss. */
export function Notice({ tone = "info", children }: TonedProps) {
  const Icon = ICONS[tone];
  return (
    <div class={`notice tone-${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

/** A state in a word or two. */
export function Badge({ tone = "neutral", children }: TonedProps) {
  return <span class={`badge tone-${tone}`}>{children}</span>;
}
