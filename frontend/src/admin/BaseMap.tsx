import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { SERVICE_KINDS, ServiceForm } from "../maps/ServiceForm";
import { ChoiceField, ConfirmButton, Notice, useAction } from "../ui";
import type { DatasetProps } from "./model";

/** The map that lies under a dataset on every page. */
export function BaseMap({ dataset: { id, baseMap }, onChanged }: DatasetProps) {
  const [kind, setKind] = useState("");
  const url = apiUrl`datasets/${id}/base-map`;
  const action = useAction(() => {
    setKind("");
    onChanged();
  });

  return (
    <section class="card stack admin-card">
      <h3>{t("maps.baseMap")}</h3>
      <p class="hint">{t("maps.baseMapHint")}</p>
      {baseMap ? (
        <div class="admin-heading">
          <strong>{baseMap.name}</strong>
          <ConfirmButton
            label={t("maps.removeBaseMap")}
            question={t("maps.removeQuestion", { name: baseMap.name ?? "" })}
            onConfirm={() => action.run(() => request(url, { method: "DELETE" }))}
          />
        </div>
      ) : (
        <ChoiceField
          label={t("maps.kind")}
          value={kind}
          options={[["", t("common.nothing")], ...SERVICE_KINDS]}
          onChange={setKind}
        />
      )}
      {kind && !baseMap && (
        <ServiceForm
          key={kind}
          kind={kind}
          action={t("maps.useAsBaseMap")}
          busy={action.busy}
          onSubmit={(body) => action.run(() => request(url, { method: "PUT", body }))}
        />
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </section>
  );
}
