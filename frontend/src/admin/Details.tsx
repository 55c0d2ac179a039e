import { useId } from "preact/hooks";
import { t } from "../i18n";
import { Button, Notice, submitting, TextField, useAction, useUnsaved } from "../ui";
import { DeleteButton } from "./DeleteButton";
import { changeDataset, type DatasetProps } from "./model";

/** A dataset's name, time zone and credit, and its end. */
export function Details({ dataset, onChanged, onDeleted }: DatasetProps & { onDeleted: () => void }) {
  const [edits = {}, setEdits] = useUnsaved<{ name?: string; timeZone?: string; credit?: string }>(
    `dataset.${dataset.id}.settings`,
  );
  const zones = useId();
  const mapCredits = dataset.credits.filter((credit) => credit !== dataset.credit).join(" · ");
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
      <TextField
        label={t("common.credit")}
        hint={[t("admin.creditShown"), ...(mapCredits ? [t("admin.mapsAddCredit", { credits: mapCredits })] : [])].join(
          " ",
        )}
        maxLength={300}
        value={edits.credit ?? dataset.credit}
        onText={(text) => setEdits({ ...edits, credit: text })}
      />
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
