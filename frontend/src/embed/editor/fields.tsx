import { Eye, Video } from "lucide-preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n";
import { Button } from "../../ui";
import type { View } from "../model";
import type { Show } from "../useShow";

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
          <Video /> {t("embed.useCurrentView")}
        </Button>
        <Button kind="quiet" onClick={() => show.flyTo(view)}>
          <Eye /> {t("common.show")}
        </Button>
      </div>
      <p class="hint" role="status">
        {recorded === view && `${t("embed.recorded")} `}
        {view.walking ? t("common.eyeLevel") : t("common.fromAbove")}
        {view.time && `, ${view.time.replace("T", " ")}`}
      </p>
    </div>
  );
}
