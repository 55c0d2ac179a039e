import { Download, Printer, Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import { fileSize } from "../../admin/sizes";
import { apiUrl, download, request, send } from "../../api/client";
import { useResource } from "../../api/useResource";
import { language, t } from "../../i18n";
import { Button, Field, Notice, Progress, quantity, submitting, useAction } from "../../ui";
import type { Matches } from "../AddressSearch";
import { Confirm } from "../Confirm";
import type { Consultation } from "../model";

interface FilesProps {
  consultation: Consultation;
  onChanged: () => void;
}

/** What goes in and out as files: documents, voting codes and addresses. */
export function Files(props: FilesProps) {
  return (
    <>
      <Documents {...props} />
      {props.consultation.content.voting === "code" && <Codes {...props} />}
      <Addresses {...props} />
    </>
  );
}

function upload(method: "PUT" | "POST", url: string, file: File): Promise<Response> {
  return send(url, { method, body: file.slice(0, file.size, "application/octet-stream") });
}

function FileButton({ label, onChoose }: { label: string; onChoose: (file: File) => void }) {
  return (
    <label class="button picture-button">
      <Upload aria-hidden /> {label}
      <input
        type="file"
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) onChoose(input.files[0]);
          input.value = "";
        }}
      />
    </label>
  );
}

function Documents({ consultation: { id, documents }, onChanged }: FilesProps) {
  const url = apiUrl`consultations/${id}/documents`;
  const action = useAction(onChanged);
  return (
    <section class="card stack desk-card">
      <h2>{t("Documents")}</h2>
      <p class="hint">{t("Plans and reports for people to download, under the names of their files.")}</p>
      {documents.map((document) => (
        <div key={document.id} class="row apart">
          <span class="comment-text">
            {document.name} <span class="hint">{fileSize(document.bytes)}</span>
          </span>
          <Confirm
            label={t("Delete")}
            question={t("Delete this document?")}
            onSure={() => action.run(() => request(`${url}/${document.id}`, { method: "DELETE" }))}
          />
        </div>
      ))}
      {action.busy && <Progress label={t("Sending the file")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <FileButton
          label={t("Add a document")}
          onChoose={(file) => action.run(() => upload("POST", `${url}?name=${encodeURIComponent(file.name)}`, file))}
        />
      </div>
    </section>
  );
}

function Codes({ consultation: { id } }: FilesProps) {
  const url = apiUrl`consultations/${id}/codes`;
  const { value, reload } = useResource<{ id: string; codes: number }[]>(url);
  const [count, setCount] = useState("100");
  const action = useAction(reload);
  const address = new URL(`participate?c=${id}`, location.href).href;
  const save = (batch: string, format: string) =>
    action.run(() =>
      download(`${url}/${batch}?${new URLSearchParams({ format, lang: language, address }).toString()}`, true),
    );
  return (
    <section class="card stack desk-card">
      <h2>{t("Voting codes")}</h2>
      <p class="hint">
        {t("Each code is good for one vote. Print a list and cut it up, or merge the CSV into letters.")}
      </p>
      {value?.map((batch, index) => (
        <div key={batch.id} class="row apart">
          {t("List {number}: {count} codes", { number: index + 1, count: quantity(batch.codes) })}
          <div class="row">
            <Button onClick={() => save(batch.id, "pdf")}>
              <Printer aria-hidden /> PDF
            </Button>
            <Button onClick={() => save(batch.id, "csv")}>
              <Download aria-hidden /> CSV
            </Button>
          </div>
        </div>
      ))}
      <form
        class="desk-line"
        onSubmit={submitting(() => action.run(() => request(url, { method: "POST", body: { count: Number(count) } })))}
      >
        <Field label={t("Number of codes")}>
          <input
            type="number"
            required
            min={1}
            max={20_000}
            value={count}
            onInput={(event) => setCount(event.currentTarget.value)}
          />
        </Field>
        <Button type="submit" disabled={action.busy}>
          {t("Make a list")}
        </Button>
      </form>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </section>
  );
}

function Addresses({ consultation: { dataset } }: FilesProps) {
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
            question={t("Delete the address file?")}
            onSure={() => action.run(() => request(url, { method: "DELETE" }))}
          />
        )}
      </div>
    </section>
  );
}
