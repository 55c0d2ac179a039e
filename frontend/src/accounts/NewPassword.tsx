import { t } from "../i18n";
import { TextField } from "../ui";

interface NewPasswordProps {
  value: string;
  required: boolean;
  onChange: (password: string) => void;
}

export function NewPassword({ value, required, onChange }: NewPasswordProps) {
  return (
    <TextField
      label={t("accounts.newPassword")}
      hint={required ? t("accounts.leastCharacters") : t("accounts.leastCharactersLeave")}
      type="password"
      autocomplete="new-password"
      minLength={10}
      required={required}
      value={value}
      onText={onChange}
    />
  );
}
