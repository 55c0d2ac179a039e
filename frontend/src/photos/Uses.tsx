import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import type { Api } from "../api/types";
import { useGrowingList } from "../api/useGrowingList";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Checkbox, ConfirmButton, Field, Notice, Progress, TextField, useAction } from "../ui";
import { isOriented } from "./model";
import type { PhotoEditor } from "./usePhoto";

type Project = Api["Project"];

interface UsesProps {
  dataset: Dataset;
  isAdmin: boolean;
  url: string;
  work: PhotoEditor;
  variant: string;
  /** The picture that is shown, to save. */
  montage?: string;
  onVariant: (variant: string) => void;
}

/** What an oriented photo is good for: photomontages and textures. */
export function Uses({ dataset, isAdmin, url, work, variant, montage, onVariant }: UsesProps) {
  const { photo, change, saving } = work;
  const all = apiUrl`datasets/${dataset.id}/projects`;
  const projects = useGrowingList<Project>(all);
  const project = useResource<Project>(photo.project ? `${all}/${photo.project}` : undefined).value;
  const choices = [
    ...(project && !projects.value?.some(({ id }) => id === project.id) ? [project] : []),
    ...(projects.value ?? []),
  ];
  const action = useAction(() => void saving.refresh());
  const [changed, setChanged] = useState<number>();
  const texture = () =>
    action.run(async () => {
      await saving.saved();
      const method = photo.textured ? "DELETE" : "POST";
      setChanged((await request<Api["FacadeTexturesOutcome"]>(`${url}/textures`, { method })).buildings);
    });
  return (
    <>
      {!isOriented(photo) && <Notice>{t("photos.orientPhotoFirst")}</Notice>}
      <TextField
        label={t("common.caption")}
        hint={t("photos.onlyCaptionPublic")}
        maxLength={200}
        value={photo.caption}
        onCommit={(caption) => change({ caption })}
      />
      <h3>{t("photos.photomontage")}</h3>
      <Field label={t("common.project")} hint={t("photos.pdfReportsVariants")}>
        <select
          value={photo.project ?? ""}
          onChange={(event) => {
            onVariant("");
            change({ project: event.currentTarget.value });
          }}
        >
          <option value="">{t("photos.noProject")}</option>
          {choices.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      {projects.more && <Button onClick={projects.more}>{t("common.showOlderOnes")}</Button>}
      {project && isOriented(photo) && (
        <>
          <Field label={t("common.variant")}>
            <select value={variant} onChange={(event) => onVariant(event.currentTarget.value)}>
              <option value="">{t("common.today")}</option>
              {project.variants.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </Field>
          {montage && (
            <a class="button" href={montage} download={`${photo.name}.jpg`}>
              {t("common.savePicture")}
            </a>
          )}
          <Checkbox
            label={t("photos.surveysTreesHide")}
            checked={photo.trees}
            onChange={() => change({ trees: !photo.trees })}
          />
          <Checkbox
            label={t("photos.showProjectsConsultations")}
            checked={photo.published}
            onChange={() => change({ published: !photo.published })}
          />
          <p class="hint">{t("photos.camerasNotesRemoved")}</p>
        </>
      )}
      {isAdmin && (isOriented(photo) || photo.textured) && (
        <>
          <h3>{t("photos.texturesFromPhoto")}</h3>
          <p class="hint">{t("photos.theyMakeNew")}</p>
          <Button disabled={action.busy} onClick={texture}>
            {photo.textured ? t("photos.takeOffFacades") : t("photos.textureFacades")}
          </Button>
          {action.busy ? (
            <Progress label={t("photos.savingChange")} />
          ) : (
            changed !== undefined && <Notice tone="good">{t("photos.buildingsChanged", { count: changed })}</Notice>
          )}
        </>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <p class="hint">
        {t("photos.deletingPhotoTakes")} {photo.project && t("photos.photomontagesLeaveProjects")}{" "}
        {photo.textured && t("photos.takenOffFacades")}
      </p>
      <ConfirmButton onConfirm={() => action.run(() => request(url, { method: "DELETE" }))} />
    </>
  );
}
