import { Download, Printer } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, download, request } from "../../api/client";
import { useResource } from "../../api/useResource";
import { language, t } from "../../i18n";
import { Button, ConfirmButton, Notice, quantity, submitting, TextField, useAction } from "../../ui";
import type { CodeBatch } from "../model";

/** A consultation's lists of voting codes. */
export function Codes({ id }: { id: string }) {
  const url = apiUrl`consultations/${id}/codes`;
  const { value, reload } = useResource<CodeBatch[]>(url);
  const [count, setCount] = useState("100");
  const action = useAction(reload);
  const address = new URL(`participate?c=${id}`, location.href).href;
  const save = (batch: string, format: string) =>
    action.run(() =>
      download(`${url}/${batch}?${new URLSearchParams({ format, lang: language, address }).toString()}`, true),
    );
  const question = async (batch: CodeBatch) => {
    const { codes, used } = (await request<CodeBatch[]>(url)).find((each) => each.id === batch.id) ?? batch;
    return t("participate.deleteListUnused", {
      unused: quantity(codes - used),
      used: quantity(used),
    });
  };
  return (
    <section class="card stack desk-card">
      <h2>{t("common.votingCodes")}</h2>
      <p class="hint">{t("participate.eachCodeGood")}</p>
      {value?.map((batch, index) => (
        <div key={batch.id} class="row apart">
          {t("participate.listCodes", { number: index + 1, count: quantity(batch.codes) })}
          <div class="row">
            <Button onClick={() => save(batch.id, "pdf")}>
              <Printer aria-hidden /> PDF
            </Button>
            <Button onClick={() => save(batch.id, "csv")}>
              <Download aria-hidden /> CSV
            </Button>
            <ConfirmButton
              label={t("participate.delete")}
              question={() => question(batch)}
              onConfirm={() => action.run(() => request(`${url}/${batch.id}`, { method: "DELETE" }))}
            />
          </div>
        </div>
      ))}
      <form
        class="desk-line"
        onSubmit={submitting(() => action.run(() => request(url, { method: "POST", body: { count: Number(count) } })))}
      >
        <TextField
          label={t("participate.numberCodes")}
          type="number"
          required
          min={1}
          max={20_000}
          value={count}
          onText={setCount}
        />
        <Button type="submit" disabled={action.busy}>
          {t("participate.makeList")}
        </Button>
      </form>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </section>
  );
}
