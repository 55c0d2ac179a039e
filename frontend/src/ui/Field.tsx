import { cloneElement, type VNode } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  label: string;
  hint?: string;
  /** Replaces the hint, and marks the control as invalid. */
  error?: string;
  /** One `input`, `select` or `textarea`. */
  children: VNode;
}

/** A control with its label and a line of help. */
export function Field({ label, hint, error, children }: FieldProps) {
  const id = useId();
  const help = error ?? hint;
  const helpId = help ? `${id}-help` : undefined;
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      {cloneElement(children, { id, "aria-describedby": helpId, "aria-invalid": Boolean(error) })}
      {help && (
        <p id={helpId} class={error ? "field-error" : "hint"} role={error ? "alert" : undefined}>
          {help}
        </p>
      )}
    </div>
  );
}
