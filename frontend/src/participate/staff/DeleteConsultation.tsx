import { apiUrl, request } from "../../api/client";
import type { Api } from "../../api/types";
import { t } from "../../i18n";
import { ConfirmButton, Notice, quantity, useAction } from "../../ui";
import type { CodeBatch, Consultation, Tally } from "../model";

const sum = (counts: (number | undefined)[]) => quantity(counts.reduce<number>((all, one = 0) => all + one, 0));

/** Names all that goes with a draft, as the server has it at that moment. */
export function DeleteConsultation({ id, onDeleted }: { id: string; onDeleted: () => void }) {
  const url = apiUrl`consultations/${id}`;
  const action = useAction(onDeleted);
  const question = async () => {
    const [{ documents }, trays, votes, batches] = await Promise.all([
      request<Consultation>(url),
      request<Api["ModerationTray"]>(`${url}/moderation`),
      request<Tally>(`${url}/votes`),
      request<CodeBatch[]>(`${url}/codes`),
    ]);
    return t("participate.deleteTextsAll", {
      comments: sum(Object.values(trays.counts)),
      votes: sum(Object.values(votes.counts ?? {})),
      codes: sum(batches.map(({ codes }) => codes)),
      documents: quantity(documents.length),
    });
  };
  return (
    <>
      <ConfirmButton
        label={t("participate.deleteConsultation")}
        question={question}
        onConfirm={() => action.run(() => request(url, { method: "DELETE" }))}
      />
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </>
  );
}
