import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { apiUrl, request, upload } from "../../api/client";
import type { Api } from "../../api/types";
import { t } from "../../i18n";
import {
  Button,
  FileButton,
  fileSize,
  IconButton,
  Notice,
  Progress,
  Segmented,
  submitting,
  TextField,
  useAction,
  useUnsaved,
} from "../../ui";
import type { Consultation, Receipt } from "../model";

const LONGEST = 100_000;
const MOST_FILES = 10;
const MOST_MEGABYTES = 20;

interface Draft {
  from: "resident" | "body";
  organisation: string;
  name: string;
  address: string;
  email: string;
  text: string;
  received: string;
  attachments: { id: string; name: string; bytes: number }[];
}

const BLANK: Draft = {
  from: "resident",
  organisation: "",
  name: "",
  address: "",
  email: "",
  text: "",
  received: "",
  attachments: [],
};

interface StatementFormProps {
  consultation: Consultation;
  /** For staff who enter a letter: today, in the city. */
  paperToday?: string;
  /** Stands above the button. */
  children?: ComponentChildren;
  onSent: (receipt: Receipt) => void;
}

/** Writes a formal statement. What was typed stays until it has been received, or the tab is closed. */
export function StatementForm({
  consultation: { id, mailsReceipts },
  paperToday,
  children,
  onSent,
}: StatementFormProps) {
  const paper = paperToday !== undefined;
  const [draft = BLANK, keep] = useUnsaved<Draft>(`${paper ? "letter" : "statement"}.${id}`);
  const write = (part: Partial<Draft>) => keep((last = BLANK) => ({ ...last, ...part }));
  const sending = useAction();
  const uploading = useAction();
  const url = apiUrl`consultations/${id}/statements`;
  const { from, name, address, email, text, attachments } = draft;
  const received = draft.received || paperToday;
  const own = (token: string) => (paper ? "off" : token);

  const attach = async (file: File) => {
    if (file.size > MOST_MEGABYTES * 1e6) throw new Error(t("procedure.largerThan", { 0: MOST_MEGABYTES }));
    const stored = (await (
      await upload("POST", `${url}/attachments`, file)
    ).json()) as Api["StatementUploadedAttachment"];
    const added = { id: stored.id, name: file.name.slice(-200), bytes: file.size };
    keep((last = BLANK) => ({ ...last, attachments: [...last.attachments, added] }));
  };
  const send = async () => {
    if (uploading.busy) throw new Error(t("procedure.waitForFile"));
    const body = {
      organisation: from === "body" ? draft.organisation : "",
      name,
      address,
      email: mailsReceipts ? email : "",
      text,
      attachments: attachments.map(({ id, name }) => ({ id, name })),
      receivedOnPaper: paper ? received : undefined,
    };
    const receipt = await request<Receipt>(url, { method: "POST", body });
    keep(undefined);
    onSent(receipt);
  };

  return (
    <form class="stack" onSubmit={submitting(() => sending.run(send))}>
      <Segmented
        label={t("procedure.sender")}
        options={[
          { value: "resident", label: t("procedure.resident") },
          { value: "body", label: t("procedure.organisation") },
        ]}
        value={from}
        onChange={(from) => write({ from })}
      />
      {paper && (
        <TextField
          label={t("procedure.dayOfArrival")}
          type="date"
          required
          max={paperToday}
          value={received}
          onText={(received) => write({ received })}
        />
      )}
      {from === "body" && (
        <TextField
          label={t("procedure.nameOfBody")}
          required
          maxLength={200}
          autocomplete={own("organization")}
          value={draft.organisation}
          onText={(organisation) => write({ organisation })}
        />
      )}
      <TextField
        label={from === "body" ? t("procedure.contactPerson") : t("procedure.name")}
        required={from === "resident"}
        maxLength={200}
        autocomplete={own("name")}
        value={name}
        onText={(name) => write({ name })}
      />
      <TextField
        label={t("procedure.address")}
        hint={t("procedure.addressHint")}
        required={!paper}
        rows={2}
        maxLength={400}
        autocomplete={own("street-address")}
        value={address}
        onText={(address) => write({ address })}
      />
      {mailsReceipts && (
        <TextField
          label={t("procedure.emailOptional")}
          hint={t("procedure.emailHint")}
          type="email"
          maxLength={200}
          autocomplete={own("email")}
          value={email}
          onText={(email) => write({ email })}
        />
      )}
      <TextField
        label={t("procedure.textOfStatement")}
        error={text.length > LONGEST ? t("procedure.textTooLong", { most: LONGEST }) : undefined}
        required={attachments.length === 0}
        rows={9}
        value={text}
        onText={(text) => write({ text })}
      />
      {attachments.map((file) => (
        <div key={file.id} class="row apart">
          <span class="comment-text">
            {file.name} <span class="hint">{fileSize(file.bytes)}</span>
          </span>
          <IconButton
            label={t("common.remove", { name: file.name })}
            onClick={() => write({ attachments: attachments.filter((other) => other !== file) })}
          >
            <X />
          </IconButton>
        </div>
      ))}
      <div class="row">
        <FileButton
          label={t("procedure.attachFile")}
          disabled={attachments.length >= MOST_FILES}
          onChoose={(file) => uploading.run(() => attach(file))}
        />
        <span class="hint">{t("procedure.attachmentLimits", { files: MOST_FILES, megabytes: MOST_MEGABYTES })}</span>
      </div>
      {uploading.busy && <Progress label={t("participate.sendingFile")} />}
      {uploading.error && <Notice tone="danger">{uploading.error}</Notice>}
      {children}
      {sending.error && <Notice tone="danger">{sending.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" aria-disabled={sending.busy || uploading.busy}>
          {paper ? t("procedure.enterStatement") : t("procedure.sendStatement")}
        </Button>
      </div>
    </form>
  );
}
