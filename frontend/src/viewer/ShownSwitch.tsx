import { t } from "../i18n";
import { Segmented } from "../ui";

const OPTIONS = [
  { value: "on", label: t("viewer.shown") },
  { value: "off", label: t("viewer.hidden") },
];

interface ShownSwitchProps {
  label: string;
  /** As a link has it. */
  value: "off" | undefined;
  onChange: (value: "off" | undefined) => void;
}

/** For a part of the city that is shown unless one hides it. */
export function ShownSwitch({ label, value, onChange }: ShownSwitchProps) {
  return (
    <Segmented
      label={label}
      options={OPTIONS}
      value={value ?? "on"}
      onChange={(next) => onChange(next === "off" ? next : undefined)}
    />
  );
}
