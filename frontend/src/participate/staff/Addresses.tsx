import { useState } from "preact/hooks";
import { apiUrl, request, upload } from "../../api/client";
import type { Api } from "../../api/types";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { ConfirmButton, FileButton, Notice, Progress, quantity, TextField, useAction } from "../../ui";
import type { Matches } from "../model";

/** A dataset's file of addresses. */
export function Addresses({ dataset }: { dataset: string }) {
  const url = apiUrl`datasets/${dataset}/addresses`;
  const { value, reload } = useResource<Matches>(url);
  const [crs, setCrs] = useState("");
  const [sent, setSent] = useState<Api["AddressUpload"]>();
  const action = useAction(reload);
  const replace = async (file: File) => {
    setSent(undefined);
    const response = await upload("PUT", `${url}?${new URLSearchParams({ name: file.name, crs }).toString()}`, file);
    setSent((await response.json()) as Api["AddressUpload"]);
  };
  return (
    <section class="card stack desk-card">
      <h2>{t("participate.addresses")}</h2>
      <p role="status">{value && t("participate.addressesVisitorsCan", { count: quantity(value.addresses) })}</p>
      <p class="hint">{t("participate.theyComeFrom")}</p>
      <TextField
        label={t("participate.coordinateSystemFile")}
        hint={t("participate.leaveEmptyDegrees")}
        placeholder="EPSG:25832"
        value={crs}
        onText={setCrs}
      />
      {action.busy && <Progress label={t("participate.sendingFile")} />}
      {sent && sent.leftOut > 0 && (
        <Notice tone="warning">
          {[t("participate.rowsLeftOut", { count: quantity(sent.leftOut) }), ...sent.notes].join(" ")}
        </Notice>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <FileButton
          label={value?.file ? t("participate.replaceAddressFile") : t("participate.addAddressFile")}
          onChoose={(file) => action.run(() => replace(file))}
        />
        {value?.file && (
          <ConfirmButton
            label={t("participate.delete")}
            question={t("participate.deleteAddressFile")}
            onConfirm={() => action.run(() => request(url, { method: "DELETE" }))}
          />
        )}
      </div>
    </section>
  );
}
