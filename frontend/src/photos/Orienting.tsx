import { useLayoutEffect, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Dataset } from "../api/datasets";
import { same } from "../api/merge";
import { t } from "../i18n";
import { changeQuery, Notice, Segmented, UnsavedNotice, useQuery } from "../ui";
import { Search } from "../city/Search";
import { isOriented, type ControlPoint, type Half } from "./model";
import { PhotoView } from "./PhotoView";
import { PointList } from "./PointList";
import { StreetMap } from "./StreetMap";
import { StreetView } from "./StreetView";
import { usePicture } from "../api/usePicture";
import type { PhotoEditor } from "./usePhoto";
import { Uses } from "./Uses";
import { useStreet } from "./useStreet";

const STEPS = [
  { value: "orient", label: t("photos.orient") },
  { value: "use", label: t("photos.use") },
];

interface OrientingProps {
  dataset: Dataset;
  isAdmin: boolean;
  work: PhotoEditor;
}

/** One photo beside the model, with its control points and its uses. */
export function Orienting({ dataset, isAdmin, work }: OrientingProps) {
  const { photo, saving } = work;
  const { points } = photo;
  const url = apiUrl`datasets/${dataset.id}/street-photos/${photo.id}`;
  const walk = useStreet(dataset.id, photo.orientation?.stance ?? photo.shot.start ?? undefined);
  const step = useQuery().step === "use" ? "use" : "orient";
  const [half, setHalf] = useState<Half>({});

  const [variant, setVariant] = useState("");
  const { orientation } = photo;
  const { stand } = walk;
  const found = JSON.stringify(orientation?.stance);
  useLayoutEffect(() => {
    if (orientation) stand(orientation.stance);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a new pose moves the view
  }, [found]);

  const picture = usePicture(`${url}/picture.jpg`);
  const montage = usePicture(
    step === "use" && variant && isOriented(photo) && !saving.unsaved
      ? `${url}/variants/${variant}/montage.jpg?version=${photo.version}`
      : undefined,
  );
  const save = (next: ControlPoint[]) => work.change({ points: next });
  const pick = (clicked: Half) => {
    const { pixel, place } = { ...half, ...clicked };
    setHalf(pixel && place ? {} : { pixel, place });
    if (pixel && place) save([...points, { column: pixel[0], row: pixel[1], x: place[0], y: place[1], z: place[2] }]);
  };

  const failure = picture.error ?? montage.error ?? walk.error;
  const orienting = step === "orient";
  return (
    <>
      <div
        class={orienting ? "studio-views" : "studio-views photo-alone"}
        aria-busy={saving.busy || !walk.street || !picture.source}
      >
        <PhotoView
          photo={photo}
          source={montage.source ?? picture.source}
          street={orienting ? walk.street : undefined}
          points={orienting ? points : []}
          half={orienting ? half.pixel : undefined}
          onPick={orienting ? (pixel) => pick({ pixel }) : undefined}
          hint={
            orienting
              ? t("photos.clickCornerModel")
              : variant && !montage.source
                ? t("photos.paintingVariant")
                : undefined
          }
        />
        {orienting && walk.street && walk.stance && (
          <StreetView
            photo={photo}
            street={walk.street}
            stance={walk.stance}
            points={points}
            half={half.place}
            onStance={stand}
            onPick={(place) => pick({ place })}
          />
        )}
      </div>
      <section class="studio-tools card stack" aria-label={t("common.tools")}>
        <h2>{photo.name}</h2>
        <Segmented
          label={t("photos.step")}
          options={STEPS}
          value={step}
          onChange={(next) => changeQuery({ step: next })}
        />
        <UnsavedNotice of={saving} />
        {failure !== undefined && <Notice tone="danger">{messageOf(failure)}</Notice>}
        {orienting ? (
          <>
            <PointList
              photo={photo}
              saved={same(points, saving.stored?.points)}
              half={half}
              onPoints={save}
              onCancel={() => setHalf({})}
              onChange={work.change}
            />
            <h3>{t("photos.whereYouStand")}</h3>
            {!photo.shot.start && !orientation && <Notice>{t("photos.photoDoesNot")}</Notice>}
            {photo.shot.start && !photo.shot.headingKnown && !orientation && (
              <Notice>{t("photos.photoNoCompass")}</Notice>
            )}
            <Search dataset={dataset} onChoose={walk.visit} />
            {walk.street && walk.stance && <StreetMap street={walk.street} stance={walk.stance} onStance={stand} />}
          </>
        ) : (
          <Uses {...{ dataset, isAdmin, url, work, variant }} montage={montage.source} onVariant={setVariant} />
        )}
      </section>
    </>
  );
}
