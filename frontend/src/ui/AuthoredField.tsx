import { LANGUAGES, t, type Language } from "../i18n";
import { say, type AuthoredText } from "../i18n/authored";
import { Segmented } from "./Segmented";
import { TextField } from "./TextField";

interface AuthoredFieldProps {
  label: string;
  hint?: string;
  /** The one that is being written. */
  lang: Language;
  value: AuthoredText;
  /** Without them, it is a single line. */
  rows?: number;
  longest?: number;
  /** In one language at least. */
  required?: boolean;
  onChange: (value: AuthoredText) => void;
}

/** One language of a text. While that is empty, what visitors would read in its place shows through. */
export function AuthoredField({
  label,
  hint,
  lang,
  value,
  rows,
  longest = 200,
  required,
  onChange,
}: AuthoredFieldProps) {
  return (
    <TextField
      {...{ label, hint, lang, rows }}
      value={value[lang] ?? ""}
      maxLength={longest}
      placeholder={say(value, lang)}
      required={required && !say(value)}
      onText={(text) => onChange({ ...value, [lang]: text })}
    />
  );
}

/** Which language a form's {@link AuthoredField}s show. */
export function AuthoringLanguage({ value, onChange }: { value: Language; onChange: (language: Language) => void }) {
  return (
    <Segmented
      label={t("common.languageTexts")}
      hint={t("common.oneLanguageEnough")}
      options={LANGUAGES.map(({ code, name }) => ({ value: code, label: name }))}
      {...{ value, onChange }}
    />
  );
}
