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
      <h2>{t("Addresses")}</h2>
      <p role="status">
        {value && t("Addresses that visitors can find: {count}", { count: quantity(value.addresses) })}
      </p>
      <p class="hint">
        {t(
          "They come from the buildings' public attributes, and from one CSV or GeoPackage file per city model. A CSV needs the columns street, number, x and y.",
        )}
      </p>
      <Field
        label={t("Coordinate system of the file")}
        hint={t("Leave it empty for degrees, or for the city model's own.")}
      >
        <input placeholder="EPSG:25832" value={crs} onInput={(event) => setCrs(event.currentTarget.value)} />
      </Field>
      {action.busy && <Progress label={t("Sending the file")} />}
      {leftOut > 0 && (
        <Notice tone="warning">
          {t("Rows left out, as outside the city or incomplete: {count}", { count: quantity(leftOut) })}
        </Notice>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <FileButton
          label={value?.file ? t("Replace the address file") : t("Add an address file")}
          onChoose={(file) => action.run(() => replace(file))}
        />
        {value?.file && (
          <Confirm
            label={t("Delete")}
            question={t("Delete the address file? All consultations on this city model lose its addresses.")}
            onSure={() => action.run(() => request(url, { method: "DELETE" }))}
          />
        )}
      </div>
    </section>
  );
}
