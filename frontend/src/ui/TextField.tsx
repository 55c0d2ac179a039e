import type { HTMLAttributes } from "preact";
import { Field, type FieldProps } from "./Field";

type Common = Pick<HTMLAttributes, "lang" | "class" | "spellcheck" | "inputMode" | "autofocus" | "autocapitalize">;

interface TextFieldProps extends Common, Omit<FieldProps, "children"> {
  /** Without it, the field holds its own text, which a form reads by its `name`. */
  value?: string | number;
  name?: string;
  /** Without them, it is a single line. */
  rows?: number;
  type?: "text" | "search" | "url" | "email" | "password" | "number" | "date" | "time";
  placeholder?: string;
  autocomplete?: string;
  list?: string;
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: string | number;
  max?: string | number;
  step?: string | number;
  /** Hears every keystroke. */
  onText?: (text: string) => void;
  /** Hears only the end of the typing, so that one change is one save and one step to undo. */
  onCommit?: (text: string) => void;
}

/** Whatever is typed, with its label and a line of help. */
export function TextField({
  label,
  hint,
  error,
  rows,
  type = "text",
  value,
  onText,
  onCommit,
  ...rest
}: TextFieldProps) {
  type Typing = { currentTarget: { value: string } };
  const commit = ({ currentTarget }: Typing) => {
    const typed = currentTarget.value;
    // If the text is taken, the next value replaces this control. If it is refused or rounded back, this one shows.
    currentTarget.value = String(value ?? "");
    onCommit?.(typed);
  };
  const control = onCommit
    ? { ...rest, key: value, defaultValue: String(value ?? ""), onChange: commit }
    : { ...rest, value, onInput: (event: Typing) => onText?.(event.currentTarget.value) };
  return (
    <Field {...{ label, hint, error }}>
      {rows ? <textarea rows={rows} {...control} /> : <input {...{ type }} {...control} />}
    </Field>
  );
}
