import { Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Field, submitting } from "../ui";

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
    <Field label={unit ? `${label} (${unit})` : label} hint={hint}>
      <input
        key={value}
        type="number"
        step="any"
        defaultValue={String(value ?? "")}
        {...rest}
        onChange={({ currentTarget }) => {
          const typed = currentTarget.value === "" ? undefined : currentTarget.valueAsNumber;
          // If the number is taken, the next value replaces this field. If it is rounded back, this one shows.
          currentTarget.value = String(value ?? "");
          onChange(typed);
        }}
      />
    </Field>
  );
}

interface ChoiceFieldProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  hint?: string;
  onChange: (value: string) => void;
}

export function ChoiceField({ label, value, options, hint, onChange }: ChoiceFieldProps) {
  return (
    <Field label={label} hint={hint}>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** "solid-angle" reads "Solid angle". */
export function spelled(choice: string): readonly [string, string] {
  return [choice, choice.charAt(0).toUpperCase() + choice.slice(1).replaceAll("-", " ")];
}

export function FileButton({
  label,
  disabled,
  onFile,
}: {
  label: string;
  disabled: boolean;
  onFile: (file: File) => void;
}) {
  return (
    <label class="button plain file-button">
      <Upload /> {label}
      <input
        type="file"
        class="visually-hidden"
        disabled={disabled}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

export function NameForm({
  label,
  action,
  initial = "",
  onName,
}: {
  label: string;
  action: string;
  initial?: string;
  onName: (name: string) => void;
}) {
  const [name, setName] = useState(initial);
  return (
    <form class="row name-form" onSubmit={submitting(() => onName(name))}>
      <Field label={label}>
        <input required maxLength={200} value={name} onInput={(event) => setName(event.currentTarget.value)} />
      </Field>
      <Button type="submit">{action}</Button>
    </form>
  );
}
