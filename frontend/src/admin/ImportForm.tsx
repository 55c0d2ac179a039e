import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, Field, Notice, Segmented, submitting, useAction, useUnsaved } from "../ui";
import type { DatasetProps, Source } from "./model";

const MODES = [
  { value: "add", label: t("More map sheets") },
  { value: "replace", label: t("The whole city anew") },
] as const;
const MODE_HINTS = {
  add: t("A building with a known id is replaced. All others stay."),
  replace: t("Buildings are matched by id. Those that these files lack are removed."),
};

const BUILT_FROM = ["points", "footprints", "model", "terrain", "surface", "scene"];

interface Choices {
  crs?: string;
  idField?: string;
  mode?: "add" | "replace";
  addMissing?: boolean;
  pointColours?: boolean;
}

function crsHint({ needsCrs, crs, files }: Source): string {
  if (!files.some(({ kind }) => BUILT_FROM.includes(kind)))
    return t("For an orthophoto that names none. Left empty, it is that of the dataset.");
  const subject = files.some(({ kind }) => ["model", "surface", "scene"].includes(kind)) ? "files" : "points";
  if (!needsCrs) return t("The {subject} name their own, and that one is used.", { subject: t(subject) });
  const check = crs ? t("Check that {crs} is theirs. ", { crs }) : "";
  return t("The {subject} name none. {check}Their publisher states the code, such as EPSG:25832.", {
    subject: t(subject),
    check,
  });
}

/** Asks for what the files leave unclear, and starts the import. */
export function ImportForm({ dataset, source, onChanged }: DatasetProps & { source: Source }) {
  const [choices, setChoices] = useUnsaved<Choices>(`dataset.${dataset.id}.import`);
  const choose = (change: Choices) => setChoices({ ...choices, ...change });
  const {
    crs: typedCrs,
    idField: chosenField,
    mode = "add",
    addMissing = source.addMissing ?? false,
    pointColours = source.pointColours ?? false,
  } = choices ?? {};
  const hasFootprints = source.files.some(({ kind }) => kind === "footprints");

  const hasPoints = source.files.some(({ kind }) => kind === "points");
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
      <h3>{isUpdate ? t("Make the next revision") : t("Make the buildings")}</h3>
      {isUpdate && picturesAlone && <p>{t("These pictures become textures. The buildings stay as they are.")}</p>}
      {isUpdate && !picturesAlone && (
        <Segmented
          label={t("These files are")}
          options={MODES}
          value={mode}
          onChange={(next) => choose({ mode: next })}
          hint={MODE_HINTS[mode]}
        />
      )}
      <div class="field-pair">
        <Field label={t("Coordinate system")} hint={crsHint(source)}>
          <input
            required={source.needsCrs}
            spellcheck={false}
            placeholder="EPSG:25832"
            value={crs}
            onInput={(event) => choose({ crs: event.currentTarget.value })}
          />
        </Field>
        {hasFootprints && (
          <Field
            label={t("Id field")}
            hint={t("Tells the buildings apart. Ids are public, so choose nothing personal.")}
          >
            <select value={idField ?? ""} onChange={(event) => choose({ idField: event.currentTarget.value })}>
              {(source.needsIdField || source.idField === null) && (
                <option value="">{t("None: number the buildings")}</option>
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
            {t("Add buildings that the footprints lack")}
          </label>
        </div>
      )}
      {hasPoints && (
        <div class="attributes">
          <label>
            <input type="checkbox" checked={pointColours} onChange={() => choose({ pointColours: !pointColours })} />
            {t("Texture roofs and ground with the points' colours")}
          </label>
        </div>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={action.busy}>
          {t("Start the import")}
        </Button>
      </div>
    </form>
  );
}
