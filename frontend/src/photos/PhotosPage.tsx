import { useEffect, useState } from "preact/hooks";
import { apiUrl, send } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { remember, remembered } from "../drawing/Studio";
import { t } from "../i18n";
import { Badge, EmptyState, ErrorState, Field, Notice, Progress, useAction } from "../ui";
import type { Photo } from "./model";
import { Orienting } from "./Orienting";

/** A city's street photos, and the one that is being oriented. */
export function PhotosPage({ dataset, isAdmin }: { dataset: Dataset; isAdmin: boolean }) {
  const url = apiUrl`datasets/${dataset.id}/street-photos`;
  const { value: photos, error, reload } = useResource<Photo[]>(url);
  const [chosen, setChosen] = useState(remembered("photo"));
  const adding = useAction();
  const photo = photos?.find(({ id }) => id === chosen) ?? photos?.[0];
  useEffect(() => remember("photo", chosen), [chosen]);
  const add = async (files: File[]) => {
    for (const file of files) {
      const body = file.slice(0, file.size, "application/octet-stream");
      const added = (await (
        await send(`${url}?name=${encodeURIComponent(file.name)}`, { method: "POST", body })
      ).json()) as Photo;
      setChosen(added.id);
      reload();
    }
  };
  return (
    <>
      <section class="studio-list card stack" aria-label={t("Street photos")}>
        <Field label={t("Add photos")} hint={t("JPEG, PNG or TIFF, best as the camera saved them.")}>
          <input
            class="photo-file"
            type="file"
            multiple
            accept="image/jpeg,image/png,image/tiff"
            disabled={adding.busy}
            onChange={({ currentTarget }) => {
              const files = [...(currentTarget.files ?? [])];
              currentTarget.value = "";
              adding.run(() => add(files));
            }}
          />
        </Field>
        {adding.busy && <Progress label={t("Reading the photo")} />}
        {adding.error && <Notice tone="danger">{adding.error}</Notice>}
        <ul>
          {photos?.map(({ id, name, orientation }) => (
            <li key={id}>
              <button type="button" aria-current={id === photo?.id} onClick={() => setChosen(id)}>
                <span class="studio-name" title={name}>
                  {name}
                </span>
                {orientation && <Badge tone="good">{t("Oriented")}</Badge>}
              </button>
            </li>
          ))}
        </ul>
      </section>
      {photo ? (
        <Orienting key={photo.id} {...{ dataset, isAdmin }} listed={photo} onChanged={reload} />
      ) : error === undefined ? (
        photos && (
          <EmptyState
            title={t("No street photos yet")}
            text={t(
              "Add one, and match four points with the model. It then shows your variants, and can texture the facades.",
            )}
          />
        )
      ) : (
        <ErrorState title={t("The server did not answer")} error={error} onRetry={reload} />
      )}
    </>
  );
}
