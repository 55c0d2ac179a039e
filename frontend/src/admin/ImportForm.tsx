import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, Field, Notice, Segmented, submitting, TextField, useAction, useUnsaved } from "../ui";
import type { DatasetProps, Source } from "./model";

const MODES = [
  { value: "add", label: t("admin.moreMapSheets") },
  { value: "replace", label: t("admin.wholeCityAnew") },
] as const;
const MODE_HINTS = {
  add: t("admin.buildingKnownId"),
  replace: t("admin.buildingsMatchedId"),
};

const BUILT_FROM = ["points", "footprints", "model", "terrain", "surface", "scene"];

interface Choices {
  crs?: string;
  idField?: string;
  mode?: "add" | "replace";
  addMissing?: boolean;
  pointColours?: boolean;
}

function crsHint({ needsCrs, crs, files }: Source, isUpdate: boolean): string {
  if (
    !files.some(({ kind }) => BUILT_FROM.includes(kind) && kind !== "terrain") &&
    files.some(({ kind }) => kind === "map")
  ) {
    return isUpdate ? t("admin.mapNamesNone") : t("admin.cityFromMapSystem");
  }
  if (!files.some(({ kind }) => BUILT_FROM.includes(kind))) return t("admin.orthophotoNamesNone");
  const subject = files.some(({ kind }) => ["model", "surface", "scene"].includes(kind))
    ? t("admin.subjectFiles")
    : t("admin.subjectPoints");
  if (!needsCrs) return t("admin.nameTheirOwn", { subject });
  const check = crs ? t("admin.checkTheirs", { crs }) : "";
  return t("admin.nameNoneTheir", {
    subject,
    check,
  });
}

/** Asks for what the files leave unclear, and starts the import. */
export function ImportForm({
  dataset,
  source,
  isWaiting,
  onChanged,
}: DatasetProps & { source: Source; isWaiting: boolean }) {
  const [choices, setChoices] = useUnsaved<Choices>(`dataset.${dataset.id}.import`);
  const choose = (change: Choices) => setChoices({ ...choices, ...change });
  const {
    crs: typedCrs,
    idField: chosenField,
    mode = "add",
    addMissing = source.addMissing,
    pointColours = source.pointColours,
  } = choices ?? {};
  const hasFootprints = source.files.some(({ kind }) => kind === "footprints");

  const hasPoints = source.files.some(({ kind }) => kind === "points");
  const hasMaps = source.files.some(({ kind }) => kind === "map");
  const picturesAlone = !source.files.some(({ kind }) => BUILT_FROM.includes(kind));
  const isUpdate = dataset.state === "ready";
  const action = useAction(() => {
    setChoices(undefined);
    onChanged();
  });
  const crs = typedCrs ?? source.crs ?? "";
  const idField = [chosenField, source.idField].find((field) => field === "" || source.idFields.includes(field ?? ""));
  const start = () =>
    action.run(() =>
      request(apiUrl`datasets/${dataset.id}/import`, {
        method: "POST",
        body: {
          crs: source.needsCrs || typedCrs !== undefined ? crs : undefined,
          idField,
          ...((addMissing || source.addMissing) && { addMissing }),
          ...((pointColours || source.pointColours) && { pointColours }),
          ...(isUpdate && { mode, folder: source.folders[0] }),
        },
      }),
    );
  return (
    <form class="card stack admin-card" onSubmit={submitting(start)}>
      <h3>{isUpdate ? t("admin.makeNextRevision") : t("admin.makeBuildings")}</h3>
      {isUpdate && picturesAlone && <p>{hasMaps ? t("admin.mapsJoin") : t("admin.thesePicturesBecome")}</p>}
      {!isUpdate && picturesAlone && hasMaps && <p>{t("admin.cityFromMap")}</p>}
      {isUpdate && !picturesAlone && (
        <Segmented
          label={t("admin.theseFiles")}
          options={MODES}
          value={mode}
          onChange={(next) => choose({ mode: next })}
          hint={MODE_HINTS[mode]}
        />
      )}
      <div class="field-pair">
        <TextField
          label={t("common.coordinateSystem")}
          hint={crsHint(source, isUpdate)}
          required={source.needsCrs}
          spellcheck={false}
          placeholder="EPSG:25832"
          value={crs}
          onText={(text) => choose({ crs: text })}
        />
        {hasFootprints && (
          <Field label={t("admin.idField")} hint={t("admin.tellsBuildingsApart")}>
            <select value={idField ?? ""} onChange={(event) => choose({ idField: event.currentTarget.value })}>
              {(source.needsIdField || source.idField === null) && (
                <option value="">{t("admin.noneNumberBuildings")}</option>
              )}
              {source.idFields.map((field) => (
                <option key={field} value={field}>
                  {field}
                </option>
              ))}
            </select>
          </Field>
        )}
      </div>
      {hasFootprints && (
        <div class="attributes">
          <label>
            <input type="checkbox" checked={addMissing} onChange={() => choose({ addMissing: !addMissing })} />
            {t("admin.addBuildingsFootprints")}
          </label>
        </div>
      )}
      {hasPoints && (
        <div class="attributes">
          <label>
            <input type="checkbox" checked={pointColours} onChange={() => choose({ pointColours: !pointColours })} />
            {t("admin.textureRoofsGround")}
          </label>
        </div>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={action.busy || isWaiting}>
          {t("admin.startImport")}
        </Button>
      </div>
    </form>
  );
}
