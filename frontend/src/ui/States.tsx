import type { ComponentChildren } from "preact";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { Button } from "./Button";
import { Progress } from "./Progress";

function Houses() {
  return (
    <svg class="state-picture" viewBox="0 0 168 84" aria-hidden="true">
      <path d="M14 72h140l12 9H30z" fill="#cdd5e0" />
      <g stroke="#6f675e" stroke-linejoin="round" fill="#fffdf9">
        <path d="M14 72V44l17-19 17 19v28zM48 44h34v28H48zM88 72V30h18v42zM106 72V48h48v24z" />
        <path d="M31 25h34l17 19H48z" fill="#c98568" />
        <path d="M88 30l9-26 9 26zM106 48V34h38l10 14z" fill="#84909c" />
      </g>
    </svg>
  );
}

interface EmptyStateProps {
  title: string;
  /** Why there is nothing, and what to do about it. */
  text?: string;
  children?: ComponentChildren;
}

/** Stands where content would be. */
export function EmptyState({ title, text, children }: EmptyStateProps) {
  return (
    <div class="state">
      <Houses />
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children}
    </div>
  );
}

export function LoadingState({ title, step, fraction }: { title: string; step: string; fraction?: number }) {
  return (
    <EmptyState title={title}>
      <Progress label={step} fraction={fraction} />
    </EmptyState>
  );
}

export function ErrorState({ title, error, onRetry }: { title: string; error: unknown; onRetry?: () => void }) {
  return (
    <EmptyState title={title}>
      <p role="alert">{messageOf(error)}</p>
      {onRetry && (
        <Button kind="primary" onClick={onRetry}>
          {t("common.tryAgain")}
        </Button>
      )}
    </EmptyState>
  );
}
