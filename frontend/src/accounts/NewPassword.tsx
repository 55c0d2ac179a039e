import { t } from "../i18n";
import { Field } from "../ui";

interface NewPasswordProps {
  value: string;
  required: boolean;
  onChange: (password: string) => void;
}

export function NewPassword({ value, required, onChange }: NewPasswordProps) {
  return (
    <Field
      label={t("New password")}
      hint={required ? t("At least 10 characters.") : t("At least 10 characters. Leave it empty to keep the old one.")}
    >
      <input
        type="password"
        autocomplete="new-password"
        minLength={10}
        required={required}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Field>
  );
}
