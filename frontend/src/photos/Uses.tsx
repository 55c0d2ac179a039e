import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useGrowingList } from "../api/useGrowingList";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, ConfirmButton, Field, Notice, Progress, useAction } from "../ui";
import { isOriented } from "./model";
import type { PhotoEditor } from "./usePhoto";

interface Project {
  id: string;
  name: string;
  variants: { id: string; name: string }[];
}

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
      setChanged((await request<{ buildings: number }>(`${url}/textures`, { method })).buildings);
    });
  return (
    <>
      {!isOriented(photo) && <Notice>{t("Orient the photo first.")}</Notice>}
      <Field label={t("Caption")}>
        <input
          key={photo.name}
          maxLength={200}
          defaultValue={photo.name}
          onChange={(event) => change({ name: event.currentTarget.value })}
        />
      </Field>
      <h3>{t("Photomontage")}</h3>
      <Field label={t("Project")} hint={t("The PDF reports on its variants get this photomontage.")}>
        <select
          value={photo.project ?? ""}
          onChange={(event) => {
            onVariant("");
            change({ project: event.currentTarget.value });
          }}
        >
          <option value="">{t("No project")}</option>
          {choices.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      {projects.more && <Button onClick={projects.more}>{t("Show older ones")}</Button>}
      {project && isOriented(photo) && (
        <>
          <Field label={t("Variant")}>
            <select value={variant} onChange={(event) => onVariant(event.currentTarget.value)}>
              <option value="">{t("Today")}</option>
              {project.variants.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </Field>
          {montage && (
            <a class="button" href={montage} download={`${photo.name}.jpg`}>
              {t("Save the picture")}
            </a>
          )}
          <label class="photo-choice">
            <input type="checkbox" checked={photo.trees} onChange={() => change({ trees: !photo.trees })} />
            {t("The survey's trees hide the variant")}
          </label>
          <label class="photo-choice">
            <input type="checkbox" checked={photo.published} onChange={() => change({ published: !photo.published })} />
            {t("Show it in this project's consultations")}
          </label>
          <p class="hint">
            {t("The camera's notes are removed. Faces and number plates are not, so blur them before you upload.")}
          </p>
        </>
      )}
      {isAdmin && (isOriented(photo) || photo.textured) && (
        <>
          <h3>{t("Textures from this photo")}</h3>
          <p class="hint">{t("They make a new revision, which everybody sees who sees the city.")}</p>
          <Button disabled={action.busy} onClick={texture}>
            {photo.textured ? t("Take it off the facades") : t("Texture the facades")}
          </Button>
          {action.busy ? (
            <Progress label={t("Saving the change")} />
          ) : (
            changed !== undefined && <Notice tone="good">{t("Buildings changed: {count}", { count: changed })}</Notice>
          )}
        </>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <p class="hint">
        {t("Deleting the photo takes its control points with it.")}{" "}
        {photo.project && t("Its photomontages leave the project's reports and consultations.")}{" "}
        {photo.textured && t("It is taken off the facades.")}
      </p>
      <ConfirmButton onConfirm={() => action.run(() => request(url, { method: "DELETE" }))} />
    </>
  );
}
