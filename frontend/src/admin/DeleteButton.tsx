import { useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Dialog, type Fact, Facts, Notice, Progress, quantity, useAction } from "../ui";
import type { DatasetProps } from "./model";

const KINDS = {
  buildings: t("common.buildings"),
  revisions: t("admin.revisions"),
  edits: t("admin.editsHand"),
  consultations: t("common.consultations"),
  votes: t("admin.votes"),
  comments: t("common.comments"),
  statements: t("procedure.statements"),
  codes: t("common.votingCodes"),
  documents: t("common.documents"),
  tours: t("common.tours"),
  places: t("common.places"),
  pictures: t("admin.picturesPlaces"),
  projects: t("admin.projects"),
  variants: t("admin.variants"),
  results: t("admin.resultsAnalyses"),
  planningFiles: t("admin.planningFiles"),
  photos: t("common.streetPhotos"),
  flights: t("admin.laterFlights"),
};

type Deletion = Api["DeletionsDeletion"];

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
    <Dialog title={t("common.delete", { name: dataset.name })} onClose={onClose}>
      <p>{t("admin.uploadedFilesAll")}</p>
      {value ? <Facts facts={losses} /> : !problem && <Progress label={t("admin.countingWhatGoes")} />}
      {Boolean(value?.publishedConsultations) && (
        <Notice tone="warning">{t("admin.publishedConsultationRests")}</Notice>
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div class="row">
        <Button onClick={onClose}>{t("common.keep")}</Button>
        <Button kind="danger" disabled={action.busy || value?.publishedConsultations !== 0} onClick={remove}>
          {t("common.deleteGood")}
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
        {t("common.delete2")}
      </Button>
      {isOpen && <DeleteDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
