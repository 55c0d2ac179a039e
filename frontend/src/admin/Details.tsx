import { useId } from "preact/hooks";
import { t } from "../i18n";
import { Button, Notice, submitting, TextField, useAction, useUnsaved } from "../ui";
import { DeleteButton } from "./DeleteButton";
import { changeDataset, type DatasetProps } from "./model";

/** A dataset's name and time zone, and its end. */
export function Details({ dataset, onChanged, onDeleted }: DatasetProps & { onDeleted: () => void }) {
  const [edits = {}, setEdits] = useUnsaved<{ name?: string; timeZone?: string }>(`dataset.${dataset.id}.settings`);
  const zones = useId();
  const action = useAction(() => {
    setEdits(undefined);
    onChanged();
  });
  return (
    <form class="card stack admin-card" onSubmit={submitting(() => action.run(() => changeDataset(dataset.id, edits)))}>
      <h3>{t("admin.settings")}</h3>
      <div class="field-pair">
        <TextField
          label={t("common.name")}
          hint={t("admin.linksDatasetKeep")}
          required
          maxLength={200}
          value={edits.name ?? dataset.name}
          onText={(text) => setEdits({ ...edits, name: text })}
        />
        {dataset.state === "ready" && (
          <TextField
            label={t("common.timeZone")}
            hint={t("admin.sunShadowsLeave")}
            list={zones}
            spellcheck={false}
            value={edits.timeZone ?? dataset.timeZone ?? ""}
            onText={(text) => setEdits({ ...edits, timeZone: text })}
          />
        )}
      </div>
      <datalist id={zones}>
        {Intl.supportedValuesOf("timeZone").map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="admin-heading">
        <Button type="submit" disabled={action.busy || Object.keys(edits).length === 0}>
          {t("admin.saveSettings")}
        </Button>
        <DeleteButton
          dataset={dataset}
          onChanged={() => {
            setEdits(undefined);
            onDeleted();
          }}
        />
      </div>
    </form>
  );
}
