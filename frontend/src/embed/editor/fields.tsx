import { Eye, Video } from "lucide-preact";
import { useState } from "preact/hooks";
import { t, type Language } from "../../i18n";
import { Button, Field } from "../../ui";
import type { Text, View } from "../model";
import type { Show } from "../useShow";

interface TextFieldProps {
  label: string;
  text: Text;
  /** The one that is being written. */
  language: Language;
  /** A body of several lines, which may stay empty. */
  long?: boolean;
  onChange: (text: Text) => void;
}

/** Shows the other language's text in an empty field, since that is what visitors would read. */
export function TextField({ label, text, language, long = false, onChange }: TextFieldProps) {
  const other = text[language === "en" ? "de" : "en"];
  const shared = {
    lang: language,
    value: text[language],
    placeholder: other,
    onInput: (event: { currentTarget: { value: string } }) =>
      onChange({ ...text, [language]: event.currentTarget.value }),
  };
  return (
    <Field label={label}>
      {long ? (
        <textarea rows={3} maxLength={4000} {...shared} />
      ) : (
        <input required={!other} maxLength={120} {...shared} />
      )}
    </Field>
  );
}

/** Takes the camera and the time of day as they are, or returns to those that were taken. */
export function ViewRecorder({ view, show, onChange }: { view: View; show: Show; onChange: (view: View) => void }) {
  const [recorded, setRecorded] = useState<View>();
  const record = () => {
    const current = show.currentView() ?? view;
    setRecorded(current);
    onChange(current);
  };
  return (
    <div class="field">
      <div class="row">
        <Button onClick={record}>
          <Video /> {t("Use the current view")}
        </Button>
        <Button kind="quiet" onClick={() => show.flyTo(view)}>
          <Eye /> {t("Show")}
        </Button>
      </div>
      <p class="hint" role="status">
        {recorded === view && `${t("Recorded.")} `}
        {view.walking ? t("At eye level") : t("From above")}
        {view.time && `, ${view.time.replace("T", " ")}`}
      </p>
    </div>
  );
}
