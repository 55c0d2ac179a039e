import { useLayoutEffect, useState } from "preact/hooks";
import { ApiError, apiUrl, messageOf, request } from "../api/client";
import type { Dataset } from "../api/datasets";
import { t } from "../i18n";
import { Button, Notice, Segmented } from "../ui";
import { Search } from "../viewer/Search";
import type { ControlPoint, Half, Photo } from "./model";
import { PhotoView } from "./PhotoView";
import { PointList } from "./PointList";
import { StreetMap } from "./StreetMap";
import { StreetView } from "./StreetView";
import { usePhoto } from "./usePhoto";
import { usePicture } from "../api/usePicture";
import { Uses } from "./Uses";
import { useStreet } from "./useStreet";

const STEPS = [
  { value: "orient", label: t("Orient") },
  { value: "use", label: t("Use") },
];

interface OrientingProps {
  dataset: Dataset;
  isAdmin: boolean;
  listed: Photo;
  onChanged: () => void;
}

/** One photo beside the model, with its control points and its uses. */
export function Orienting({ dataset, isAdmin, listed, onChanged }: OrientingProps) {
  const url = apiUrl`datasets/${dataset.id}/street-photos/${listed.id}`;
  const work = usePhoto(url, listed, onChanged);
  const { photo } = work;
  const walk = useStreet(dataset.id, photo.orientation?.stance ?? photo.shot.start ?? undefined);
  const [step, setStep] = useState("orient");
  const [half, setHalf] = useState<Half>({});
  // Points that the server refuses stay here, so that one more can mend them.
  const [points, setPoints] = useState(photo.points);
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
    step === "use" && variant && orientation
      ? `${url}/variants/${variant}/montage.jpg?version=${photo.version}`
      : undefined,
  );
  const save = (next: ControlPoint[]) => {
    setPoints(next);
    work.change({ points: next });
  };
  const pick = (clicked: Half) => {
    const { pixel, place } = { ...half, ...clicked };
    setHalf(pixel && place ? {} : { pixel, place });
    if (pixel && place) save([...points, { column: pixel[0], row: pixel[1], x: place[0], y: place[1], z: place[2] }]);
  };
  const reload = () =>
    work.run(async () => {
      const current = await request<Photo>(url);
      setPoints(current.points);
      return current;
    });
  const failure = work.failure ?? picture.error ?? montage.error ?? walk.error;
  const orienting = step === "orient";
  return (
    <>
      <div
        class={orienting ? "studio-views" : "studio-views photo-alone"}
        aria-busy={work.waiting > 0 || !walk.street || !picture.source}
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
              ? t("Click a corner that the model has too.")
              : variant && !montage.source
                ? t("Painting the variant")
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
      <section class="studio-tools card stack" aria-label={t("Tools")}>
        <h2>{photo.name}</h2>
        <Segmented label={t("Step")} options={STEPS} value={step} onChange={setStep} />
        {failure !== undefined && (
          <Notice tone="danger">
            <p>{messageOf(failure)}</p>
            {failure instanceof ApiError && failure.status === 409 && (
              <Button onClick={reload}>{t("Load it again")}</Button>
            )}
          </Notice>
        )}
        {orienting ? (
          <>
            <PointList
              photo={photo}
              points={points}
              half={half}
              onPoints={save}
              onCancel={() => setHalf({})}
              onChange={work.change}
            />
            <h3>{t("Where you stand in the model")}</h3>
            {!photo.shot.start && !orientation && (
              <Notice>
                {t(
                  "The photo does not say where in this city it was taken. Find a building that it shows, then click the map.",
                )}
              </Notice>
            )}
            {photo.shot.start && !photo.shot.headingKnown && !orientation && (
              <Notice>{t("The photo has no compass direction. Drag the model to look around.")}</Notice>
            )}
            <Search dataset={dataset} onChoose={walk.visit} />
            {walk.street && walk.stance && <StreetMap street={walk.street} stance={walk.stance} onStance={stand} />}
          </>
        ) : (
          <Uses
            {...{ dataset, isAdmin, url, work, variant }}
            montage={montage.source}
            onVariant={setVariant}
            onDeleted={onChanged}
          />
        )}
      </section>
    </>
  );
}
