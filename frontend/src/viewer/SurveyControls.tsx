import { Legend } from "../city/Legend";
import { POINT_COLOURINGS, type PointColouringName } from "../city/pointColouring";
import { t } from "../i18n";
import { Segmented } from "../ui";
import type { View } from "./link";

const POINTS: { value: PointColouringName | "off"; label: string }[] = [
  { value: "off", label: t("Off") },
  ...Object.entries(POINT_COLOURINGS).map(([name, { label }]) => ({ value: name as PointColouringName, label })),
];

const TREES = [
  { value: "on", label: t("Shown") },
  { value: "off", label: t("Hidden") },
];

export function SurveyControls({ view, onChange }: { view: View; onChange: (change: View) => void }) {
  return (
    <>
      <Segmented
        label={t("Survey points")}
        options={POINTS}
        value={view.points ?? "off"}
        hint={view.points === "colour" ? t("Points are grey where the survey has no colours.") : undefined}
        onChange={(value) => onChange({ points: value === "off" ? undefined : value })}
      />
      {view.points && view.points !== "colour" && <Legend colouring={POINT_COLOURINGS[view.points]} />}
      {!view.points && (
        <Segmented
          label={t("Trees")}
          options={TREES}
          value={view.trees ?? "on"}
          onChange={(value) => onChange({ trees: value === "off" ? value : undefined })}
        />
      )}
    </>
  );
}
