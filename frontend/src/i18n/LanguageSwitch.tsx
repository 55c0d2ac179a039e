import { language, switchLanguage } from ".";

/** Offers the other language, in its own words. */
export function LanguageSwitch() {
  const other = language === "de" ? "en" : "de";
  return (
    <button type="button" class="link" lang={other} onClick={() => switchLanguage(other)}>
      {other === "de" ? "Deutsch" : "English"}
    </button>
  );
}
