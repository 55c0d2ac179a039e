import { Legend } from "../city/Legend";
import { POINT_COLOURINGS, type PointColouringName } from "../city/pointColouring";
import { t } from "../i18n";
import { Segmented } from "../ui";
import type { View } from "../city/link";
import { ShownSwitch } from "./ShownSwitch";

const POINTS: { value: PointColouringName | "off"; label: string }[] = [
  { value: "off", label: t("viewer.off") },
  ...Object.entries(POINT_COLOURINGS).map(([name, { label }]) => ({ value: name as PointColouringName, label })),
];

interface SurveyControlsProps {
  hasPoints: boolean;
  view: View;
  onChange: (change: View) => void;
}

export function SurveyControls({ hasPoints, view, onChange }: SurveyControlsProps) {
  const treesSwitch = (
    <ShownSwitch label={t("viewer.trees")} value={view.trees} onChange={(trees) => onChange({ trees })} />
  );
  if (!hasPoints) return treesSwitch;
  return (
    <>
      <Segmented
        label={t("viewer.surveyPoints")}
        options={POINTS}
        value={view.points ?? "off"}
        hint={view.points === "colour" ? t("viewer.pointsGreyWhere") : undefined}
        onChange={(value) => onChange({ points: value === "off" ? undefined : value })}
      />
      {view.points && view.points !== "colour" && <Legend colouring={POINT_COLOURINGS[view.points]} />}
      {!view.points && treesSwitch}
    </>
  );
}
