import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Field, Notice, Segmented, submitting, TextField } from "../ui";
import type { Edit } from "./model";

const METHODS = {
  auto: t("edit.whicheverSuitsBuilding"),
  partition: t("edit.partitionPlanesFrom"),
  cells: t("edit.cellsRoofsFrom"),
  projection: t("edit.projectionLinesAlong"),
};

const DETAILS = [
  { value: "block", label: t("edit.block") },
  { value: "coarse", label: t("edit.coarse") },
  { value: "normal", label: t("edit.normal") },
  { value: "fine", label: t("edit.fine") },
];

/** Reconstructs the whole building again. */
export function MethodTools({ hasPoints, onEdit }: { hasPoints: boolean; onEdit: (edit: Edit) => void }) {
  const [method, setMethod] = useState("auto");
  const [detail, setDetail] = useState("fine");
  if (!hasPoints) return <Notice>{t("edit.noLaserPointsKept")}</Notice>;
  return (
    <>
      <Field label={t("edit.roofMethod")}>
        <select value={method} onChange={(event) => setMethod(event.currentTarget.value)}>
          {Object.entries(METHODS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <Segmented label={t("common.detail")} options={DETAILS} value={detail} onChange={setDetail} />
      <Button kind="primary" onClick={() => onEdit({ operation: "reconstruct", method, detail })}>
        {t("edit.reconstruct")}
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
        <option value="">{t("edit.likely")}</option>
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </Field>
  );
  const given = Object.fromEntries(Object.entries(placing).filter(([, value]) => value !== ""));
  return (
    <form class="stack" onSubmit={submitting(() => file && onUpload(file, given))}>
      <Field label={t("edit.modelFile")} hint={t("edit.gltfObjCityjson")}>
        <input type="file" required onChange={(event) => setFile(event.currentTarget.files?.[0])} />
      </Field>
      <div class="studio-pair">
        {choice("unit", t("common.unit"), ["m", "cm", "mm", "ft", "in"])}
        {choice("upAxis", t("edit.axisPointsUp"), ["y", "z"])}
      </div>
      <TextField
        label={t("edit.turnedClockwiseDegrees")}
        type="number"
        step="any"
        min="-360"
        max="360"
        placeholder="0"
        value={placing.rotation}
        onText={(text) => setPlacing({ ...placing, rotation: text })}
      />
      <Button kind="primary" type="submit">
        {t("edit.replaceBuilding")}
      </Button>
    </form>
  );
}
