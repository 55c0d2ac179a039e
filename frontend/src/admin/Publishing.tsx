import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { Button, Checkbox, Notice, useAction, useUnsaved } from "../ui";
import { changeDataset, type DatasetProps } from "./model";

/** Who sees the dataset, and which of its footprints' attributes they see. */
export function Publishing({ dataset, onChanged }: DatasetProps) {
  // Only what was ticked here, so that a change in another tab shows and is not overwritten.
  const [ticks = {}, setTicks] = useUnsaved<Record<string, boolean>>(`dataset.${dataset.id}.attributes`);
  const [addresses = dataset.publicAddresses, setAddresses] = useUnsaved<boolean>(`dataset.${dataset.id}.addresses`);
  const action = useAction(() => {
    setAddresses(undefined);
    setTicks(undefined);
    onChanged();
  });
  // One that a revision has dropped stays listed while it is public, as the next revision may bring it back.
  const attributes = [...new Set([...(dataset.attributes ?? []), ...dataset.publicAttributes])];
  const chosen = attributes.filter((name) =>
    Object.hasOwn(ticks, name) ? ticks[name] : dataset.publicAttributes.includes(name),
  );
  const isEdited = attributes.some((name) => chosen.includes(name) !== dataset.publicAttributes.includes(name));
  const addressesEdited = addresses !== dataset.publicAddresses;
  const toggle = (name: string) => setTicks({ ...ticks, [name]: !chosen.includes(name) });
  const save = (published: boolean) =>
    action.run(() =>
      changeDataset(dataset.id, {
        published,
        ...(isEdited && { publicAttributes: chosen }),
        ...(addressesEdited && { publicAddresses: addresses }),
      }),
    );
  const download = apiUrl`datasets/${dataset.id}/export`;
  return (
    <section class="card stack admin-card">
      <h3>{t("admin.whatPublicSees")}</h3>
      <p>
        {dataset.published ? (
          <>
            {t("admin.anyoneCanView")} <a href={`${download}?format=cityjson`}>CityJSON</a> {t("admin.or")}{" "}
            <a href={`${download}?format=cityjsonseq`}>CityJSONSeq</a>.
          </>
        ) : (
          t("admin.onlyStaffCan")
        )}
      </p>
      <div>
        <Checkbox label={t("admin.publishAddresses")} checked={addresses} onChange={setAddresses} />
        <p class="hint">{addresses ? t("admin.addressesPublished") : t("admin.addressesPrivate")}</p>
      </div>
      <fieldset class="attributes">
        <legend class="field-label">{t("admin.attributesShow")}</legend>
        <p class="hint">{attributes.length > 0 ? t("admin.theyCanPersonal") : t("admin.theseFootprintsNo")}</p>
        {attributes.map((name) => (
          <label key={name}>
            <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
            {name}
          </label>
        ))}
      </fieldset>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button
          kind={dataset.published ? "plain" : "primary"}
          disabled={action.busy}
          onClick={() => save(!dataset.published)}
        >
          {dataset.published ? t("admin.unpublish") : t("common.publish")}
        </Button>
        {(isEdited || addressesEdited) && (
          <Button
            kind={dataset.published ? "primary" : "plain"}
            disabled={action.busy}
            onClick={() => save(dataset.published)}
          >
            {t("admin.saveAttributes")}
          </Button>
        )}
      </div>
    </section>
  );
}
