import { TextField } from "../ui";

interface NumberFieldProps {
  label: string;
  unit?: string;
  value: number | null | undefined;
  placeholder?: string;
  hint?: string;
  min?: number;
  max?: number;
  /** Hears undefined when the field is emptied. */
  onChange: (value: number | undefined) => void;
}

/** Reports a number when the typing is over, so that one change is one step to undo. */
export function NumberField({ label, unit, value, hint, onChange, ...rest }: NumberFieldProps) {
  return (
    <TextField
      label={unit ? `${label} (${unit})` : label}
      hint={hint}
      type="number"
      step="any"
      value={value ?? ""}
      onCommit={(text) => onChange(text === "" ? undefined : Number(text))}
      {...rest}
    />
  );
}
