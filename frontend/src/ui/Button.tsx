import type { ButtonHTMLAttributes, ComponentChildren } from "preact";

interface ButtonProps extends ButtonHTMLAttributes {
  kind?: "plain" | "primary" | "quiet" | "danger";
}

/** A link takes the same look with `class="button"`. */
export function Button({ kind = "plain", ...rest }: ButtonProps) {
  return <button type="button" class={`button ${kind}`} {...rest} />;
}

interface IconButtonProps extends ButtonHTMLAttributes {
  /** Read out by screen readers, and shown as a tooltip. */
  label: string;
  children: ComponentChildren;
}

export function IconButton({ label, ...rest }: IconButtonProps) {
  return <button type="button" class="button quiet icon" aria-label={label} title={label} {...rest} />;
}
