import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Dialog, type Fact, Facts, Notice, Progress, quantity, useAction } from "../ui";
import type { DatasetProps } from "./model";

const KINDS = {
  buildings: t("Buildings"),
  revisions: t("Revisions"),
  edits: t("Edits by hand"),
  consultations: t("Consultations"),
  votes: t("Votes"),
  comments: t("Comments"),
  codes: t("Voting codes"),
  documents: t("Documents"),
  tours: t("Tours"),
  places: t("Places"),
  pictures: t("Pictures of places"),
  projects: t("Projects"),
  variants: t("Variants"),
  results: t("Results of analyses"),
  planningFiles: t("Planning files"),
  photos: t("Street photos"),
  flights: t("Later flights"),
};

interface Deletion {
  publishedConsultations: number;
  counts: Record<string, number>;
}

function DeleteDialog({ dataset, onChanged, onClose }: DatasetProps & { onClose: () => void }) {
  const { value, error } = useResource<Deletion>(apiUrl`datasets/${dataset.id}/deletion`);
  const action = useAction(onChanged);
  const remove = () => action.run(() => request(apiUrl`datasets/${dataset.id}`, { method: "DELETE" }));
  const losses = Object.entries(KINDS).flatMap(([kind, label]): Fact[] => {
    const number = value?.counts[kind];
    return number ? [[label, quantity(number)]] : [];
  });
  const problem = error === undefined ? action.error : messageOf(error);
  return (
    <Dialog title={t("Delete “{name}”?", { name: dataset.name })} onClose={onClose}>
      <p>
        {t(
          "Its uploaded files and all that is listed here are removed for good. Files in a folder on the server stay where they are.",
        )}
      </p>
      {value ? <Facts facts={losses} /> : !problem && <Progress label={t("Counting what goes with it")} />}
      {Boolean(value?.publishedConsultations) && (
        <Notice tone="warning">
          {t("A published consultation rests on this dataset. Make the consultation a draft first.")}
        </Notice>
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div class="row">
        <Button onClick={onClose}>{t("Keep it")}</Button>
        <Button kind="danger" disabled={action.busy || value?.publishedConsultations !== 0} onClick={remove}>
          {t("Delete for good")}
        </Button>
      </div>
    </Dialog>
  );
}

/** Deletes a dataset, after naming all that goes with it. */
export function DeleteButton(props: DatasetProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button kind="danger" onClick={() => setOpen(true)}>
        {t("Delete…")}
      </Button>
      {isOpen && <DeleteDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
