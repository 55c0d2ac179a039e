import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Field, Notice, Segmented, submitting } from "../ui";
import type { Edit } from "./model";

const METHODS = {
  auto: t("Whichever suits the building"),
  partition: t("Partition: planes from the points"),
  cells: t("Cells: roofs from a catalogue"),
  projection: t("Projection: lines along the ridges"),
};

const DETAILS = [
  { value: "block", label: t("Block") },
  { value: "coarse", label: t("Coarse") },
  { value: "normal", label: t("Normal") },
  { value: "fine", label: t("Fine") },
];

/** Reconstructs the whole building again. */
export function MethodTools({ hasPoints, onEdit }: { hasPoints: boolean; onEdit: (edit: Edit) => void }) {
  const [method, setMethod] = useState("auto");
  const [detail, setDetail] = useState("fine");
  if (!hasPoints) return <Notice>{t("No laser points are kept for this building.")}</Notice>;
  return (
    <>
      <Field label={t("Roof method")}>
        <select value={method} onChange={(event) => setMethod(event.currentTarget.value)}>
          {Object.entries(METHODS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <Segmented label={t("Detail")} options={DETAILS} value={detail} onChange={setDetail} />
      <Button kind="primary" onClick={() => onEdit({ operation: "reconstruct", method, detail })}>
        {t("Reconstruct")}
      </Button>
    </>
  );
}

/** Replaces the whole building with a file's model. */
export function ModelTools({ onUpload }: { onUpload: (file: File, placing: Record<string, string>) => void }) {
  const [file, setFile] = useState<File>();
  const [placing, setPlacing] = useState({ unit: "", upAxis: "", rotation: "" });
  const choice = (name: "unit" | "upAxis", label: string, values: string[]) => (
    <Field label={label}>
      <select value={placing[name]} onChange={(event) => setPlacing({ ...placing, [name]: event.currentTarget.value })}>
        <option value="">{t("As is likely")}</option>
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </Field>
  );
  const given = Object.fromEntries(Object.entries(placing).filter(([, value]) => value !== ""));
  return (
    <form class="stack" onSubmit={submitting(() => file && onUpload(file, given))}>
      <Field
        label={t("Model file")}
        hint={t("glTF, OBJ, CityJSON or CityGML. A model without coordinates is stood on the building's middle.")}
      >
        <input type="file" required onChange={(event) => setFile(event.currentTarget.files?.[0])} />
      </Field>
      <div class="studio-pair">
        {choice("unit", t("Unit"), ["m", "cm", "mm", "ft", "in"])}
        {choice("upAxis", t("Axis that points up"), ["y", "z"])}
      </div>
      <Field label={t("Turned clockwise, in degrees")}>
        <input
          type="number"
          step="any"
          min="-360"
          max="360"
          placeholder="0"
          value={placing.rotation}
          onInput={(event) => setPlacing({ ...placing, rotation: event.currentTarget.value })}
        />
      </Field>
      <Button kind="primary" type="submit">
        {t("Replace the building")}
      </Button>
    </form>
  );
}
