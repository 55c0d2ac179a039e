import { useEffect, useLayoutEffect } from "preact/hooks";
import { apiUrl, upload } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useGrowingList } from "../api/useGrowingList";
import { t } from "../i18n";
import {
  Badge,
  Button,
  changeQuery,
  EmptyState,
  ErrorState,
  Field,
  Notice,
  Progress,
  useAction,
  useQuery,
} from "../ui";
import { isOriented, type Photo } from "./model";
import { Orienting } from "./Orienting";
import { usePhoto } from "./usePhoto";

/** A city's street photos, and the one that is being oriented. */
export function PhotosPage({ dataset, isAdmin }: { dataset: Dataset; isAdmin: boolean }) {
  const url = apiUrl`datasets/${dataset.id}/street-photos`;
  const { value: photos, error, reload, more } = useGrowingList<Photo>(url);
  const chosen = useQuery().photo ?? photos?.[0]?.id;
  const choose = (photo: string) => changeQuery({ photo, step: undefined });
  const adding = useAction();
  const { saving, editor } = usePhoto(chosen && `${url}/${encodeURIComponent(chosen)}`);
  const [version, gone] = [saving?.stored?.version, saving?.gone];
  const failure = error ?? saving?.error;
  useLayoutEffect(() => changeQuery({ photo: chosen }, "replace"), [chosen]);
  useEffect(reload, [reload, version, gone]);
  const add = async (files: File[]) => {
    for (const file of files) {
      const added = (await (
        await upload("POST", `${url}?name=${encodeURIComponent(file.name)}`, file)
      ).json()) as Photo;
      choose(added.id);
      reload();
    }
  };
  return (
    <>
      <section class="studio-list card stack" aria-label={t("common.streetPhotos")}>
        <Field label={t("photos.addPhotos")} hint={t("photos.jpegPngTiff")}>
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
        {adding.busy && <Progress label={t("photos.readingPhoto")} />}
        {adding.error && <Notice tone="danger">{adding.error}</Notice>}
        <ul>
          {photos?.map((photo) => (
            <li key={photo.id}>
              <button type="button" aria-current={photo.id === chosen} onClick={() => choose(photo.id)}>
                <span class="studio-name" title={photo.name}>
                  {photo.caption || photo.name}
                </span>
                {isOriented(photo) && <Badge tone="good">{t("photos.oriented")}</Badge>}
              </button>
            </li>
          ))}
        </ul>
        {more && <Button onClick={more}>{t("common.showOlderOnes")}</Button>}
      </section>
      {editor ? (
        <Orienting key={chosen} {...{ dataset, isAdmin }} work={editor} />
      ) : gone ? (
        <EmptyState title={t("photos.photoBeenDeleted")} text={t("photos.chooseAnotherAdd")} />
      ) : failure === undefined ? (
        photos?.length === 0 && <EmptyState title={t("photos.noStreetPhotos")} text={t("photos.addOneMatch")} />
      ) : (
        <ErrorState title={t("common.serverDidNot")} error={failure} onRetry={() => location.reload()} />
      )}
    </>
  );
}
