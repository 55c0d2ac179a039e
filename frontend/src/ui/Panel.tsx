import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { t } from "../i18n";
import { IconButton } from "./Button";

interface PanelProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/**
 * Floats over the city: at the side on a desktop, as a bottom sheet on a phone. Show one at a time.
 * It takes the keyboard's focus, closes on Escape, and hands the focus back.
 */
export function Panel({ title, onClose, children }: PanelProps) {
  const id = useId();
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    element.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  useEffect(() => {
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key === "Escape") onClose();
    };
    document.addEventListener("keydown", closeOnEscape);
    return () => document.removeEventListener("keydown", closeOnEscape);
  }, [onClose]);
  return (
    <section class="panel card" aria-labelledby={id} tabIndex={-1} ref={element}>
      <header>
        <h2 id={id}>{title}</h2>
        <IconButton label={t("common.close")} onClick={onClose}>
          <X />
        </IconButton>
      </header>
      <div class="panel-body stack">{children}</div>
    </section>
  );
}
