import { useState } from "preact/hooks";
import { apiUrl, request } from "../../api/client";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { Field, Notice, Progress, quantity, useAction } from "../../ui";
import { Confirm } from "../Confirm";
import type { Matches } from "../model";
import { FileButton, upload } from "./upload";

/** A dataset's file of addresses. */
export function Addresses({ dataset }: { dataset: string }) {
  const url = apiUrl`datasets/${dataset}/addresses`;
  const { value, reload } = useResource<Matches>(url);
  const [crs, setCrs] = useState("");
  const [leftOut, setLeftOut] = useState(0);
  const action = useAction(reload);
  const replace = async (file: File) => {
    setLeftOut(0);
    const response = await upload("PUT", `${url}?${new URLSearchParams({ name: file.name, crs }).toString()}`, file);
    setLeftOut(((await response.json()) as { leftOut: number }).leftOut);
  };
  return (
    <section class="card stack desk-card">
      <h2>{t("participate.addresses")}</h2>
      <p role="status">{value && t("participate.addressesVisitorsCan", { count: quantity(value.addresses) })}</p>
      <p class="hint">{t("participate.theyComeFrom")}</p>
      <Field label={t("participate.coordinateSystemFile")} hint={t("participate.leaveEmptyDegrees")}>
        <input placeholder="EPSG:25832" value={crs} onInput={(event) => setCrs(event.currentTarget.value)} />
      </Field>
      {action.busy && <Progress label={t("participate.sendingFile")} />}
      {leftOut > 0 && <Notice tone="warning">{t("participate.rowsLeftOut", { count: quantity(leftOut) })}</Notice>}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <FileButton
          label={value?.file ? t("participate.replaceAddressFile") : t("participate.addAddressFile")}
          onChoose={(file) => action.run(() => replace(file))}
        />
        {value?.file && (
          <Confirm
            label={t("participate.delete")}
            question={t("participate.deleteAddressFile")}
            onSure={() => action.run(() => request(url, { method: "DELETE" }))}
          />
        )}
      </div>
    </section>
  );
}
