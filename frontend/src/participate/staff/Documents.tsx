import { useState } from "preact/hooks";
import { apiUrl, request, upload } from "../../api/client";
import { t } from "../../i18n";
import {
  Button,
  ConfirmButton,
  FileButton,
  fileSize,
  Notice,
  Progress,
  submitting,
  TextField,
  useAction,
} from "../../ui";
import type { Consultation } from "../model";

/** The files that people can download. One is named before it is sent, as a file's own name is often an internal one. */
export function Documents({
  consultation: { id, documents },
  onChanged,
}: {
  consultation: Consultation;
  onChanged: () => void;
}) {
  const url = apiUrl`consultations/${id}/documents`;
  const action = useAction(onChanged);
  const [chosen, choose] = useState<{ file: File; name: string }>();
  const add = async (file: File, name: string) => {
    const extension = /\.\w{1,8}$/.exec(file.name)?.[0] ?? "";
    const whole = name.toLowerCase().endsWith(extension.toLowerCase()) ? name : name + extension;
    await upload("POST", `${url}?name=${encodeURIComponent(whole)}`, file);
    choose(undefined);
  };
  return (
    <section class="card stack desk-card">
      <h2>{t("common.documents")}</h2>
      <p class="hint">{t("participate.plansReportsPeople")}</p>
      {documents.map((document) => (
        <div key={document.id} class="row apart">
          <span class="comment-text">
            {document.name} <span class="hint">{fileSize(document.bytes)}</span>
          </span>
          <ConfirmButton
            label={t("participate.delete")}
            question={t("participate.deleteLinksStop", { name: document.name })}
            onConfirm={() => action.run(() => request(`${url}/${document.id}`, { method: "DELETE" }))}
          />
        </div>
      ))}
      {action.busy && <Progress label={t("participate.sendingFile")} />}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {chosen ? (
        <form class="stack" onSubmit={submitting(() => action.run(() => add(chosen.file, chosen.name.trim())))}>
          <TextField
            label={t("participate.namePublicSees")}
            hint={t("participate.file", { name: chosen.file.name })}
            required
            maxLength={190}
            value={chosen.name}
            onText={(text) => choose({ ...chosen, name: text })}
          />
          <div class="row">
            <Button kind="primary" type="submit" disabled={action.busy}>
              {t("participate.addDocument")}
            </Button>
            <Button onClick={() => choose(undefined)}>{t("common.cancel")}</Button>
          </div>
        </form>
      ) : (
        <div class="row">
          <FileButton label={t("participate.addADocument")} onChoose={(file) => choose({ file, name: "" })} />
        </div>
      )}
    </section>
  );
}
