import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, ConfirmButton, Field, Notice, Progress } from "../ui";
import type { Photo } from "./model";
import type { usePhoto } from "./usePhoto";

interface Project {
  id: string;
  name: string;
  variants: { id: string; name: string }[];
}

interface UsesProps {
  dataset: Dataset;
  isAdmin: boolean;
  url: string;
  work: ReturnType<typeof usePhoto>;
  variant: string;
  /** The picture that is shown, to save. */
  montage?: string;
  onVariant: (variant: string) => void;
  onDeleted: () => void;
}

/** What an oriented photo is good for: photomontages and textures. */
export function Uses({ dataset, isAdmin, url, work, variant, montage, onVariant, onDeleted }: UsesProps) {
  const { photo, change } = work;
  const projects = useResource<Project[]>(apiUrl`datasets/${dataset.id}/projects`).value;
  const project = projects?.find(({ id }) => id === photo.project);
  const [changed, setChanged] = useState<number>();
  const texture = () =>
    work.run(async (before) => {
      const outcome = await request<{ photo: Photo; buildings: number }>(`${url}/textures`, {
        method: before.textured ? "DELETE" : "POST",
      });
      setChanged(outcome.buildings);
      return outcome.photo;
    });
  return (
    <>
      {!photo.orientation && <Notice>{t("Orient the photo first.")}</Notice>}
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
          {projects?.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      {project && photo.orientation && (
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
      {isAdmin && (photo.orientation ?? photo.textured) && (
        <>
          <h3>{t("Textures from this photo")}</h3>
          <p class="hint">{t("They make a new revision, which everybody sees who sees the city.")}</p>
          <Button disabled={work.waiting > 0} onClick={texture}>
            {photo.textured ? t("Take it off the facades") : t("Texture the facades")}
          </Button>
          {work.waiting > 0 ? (
            <Progress label={t("Saving the change")} />
          ) : (
            changed !== undefined && <Notice tone="good">{t("Buildings changed: {count}", { count: changed })}</Notice>
          )}
        </>
      )}
      <ConfirmButton
        onConfirm={() =>
          work.run((last) =>
            request(url, { method: "DELETE" })
              .then(onDeleted)
              .then(() => last),
          )
        }
      />
    </>
  );
}
