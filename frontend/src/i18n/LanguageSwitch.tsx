import { language, LANGUAGES, switchLanguage } from ".";

/** Offers the other languages, each in its own words. */
export function LanguageSwitch() {
  return (
    <>
      {LANGUAGES.filter(({ code }) => code !== language).map(({ code, name }) => (
        <button key={code} type="button" class="link" lang={code} onClick={() => switchLanguage(code)}>
          {name}
        </button>
      ))}
    </>
  );
}
