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
      label={t("accounts.newPassword")}
      hint={required ? t("accounts.leastCharacters") : t("accounts.leastCharactersLeave")}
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
