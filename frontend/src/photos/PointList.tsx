import { X } from "lucide-preact";
import { t } from "../i18n";
import { Button, Facts, IconButton, Notice, quantity } from "../ui";
import { type Change, type ControlPoint, type Half, type Photo } from "./model";

interface PointListProps {
  photo: Photo;
  /** Whether the server has these points, so that the residuals are theirs. */
  saved: boolean;
  half: Half;
  onPoints: (points: ControlPoint[]) => void;
  onCancel: () => void;
  onChange: (change: Change) => void;
}

const DOUBTS = {
  loose: t("photos.pointsFitBadly"),
  underground: t("photos.thesePointsPut"),
  indoors: t("photos.thesePointsPutCamera"),
  uncertain: t("photos.thesePointsLeave"),
};

/** The control points with their residuals, and what they give. */
export function PointList({ photo, saved, half, onPoints, onCancel, onChange }: PointListProps) {
  const { orientation, shot, points } = photo;
  const next = half.pixel
    ? t("photos.nowClickSame")
    : half.place
      ? t("photos.nowClickSamePlace")
      : orientation
        ? t("photos.yellowLinesModel")
        : t("photos.matchFourMore");
  return (
    <>
      <p role="status">{next}</p>
      {(half.pixel ?? half.place) && <Button onClick={onCancel}>{t("photos.dropPoint")}</Button>}
      {points.length > 0 && (
        <ol class="photo-points">
          {points.map((point, index) => {
            const residual = saved ? orientation?.residuals[index] : undefined;
            return (
              <li key={index} class="row spread">
                <b>{index + 1}</b>
                {residual && t("photos.off", { distance: quantity(Math.hypot(...residual), "px", 1) })}
                <IconButton
                  label={t("photos.removePoint", { number: index + 1 })}
                  onClick={() => onPoints(points.filter((other) => other !== point))}
                >
                  <X />
                </IconButton>
              </li>
            );
          })}
        </ol>
      )}
      {orientation && (
        <Facts
          facts={[
            [t("photos.meanResidual"), quantity(orientation.rms, "px", 1)],
            [t("photos.positionSure"), quantity(orientation.uncertainty, "m", 2)],
            [t("common.eastM"), quantity(orientation.stance.x, "", 2)],
            [t("common.northM"), quantity(orientation.stance.y, "", 2)],
            [t("photos.elevationM"), quantity(orientation.stance.z, "", 2)],
            [t("photos.lookingToward"), `${quantity(orientation.stance.heading, "", 1)}°`],
            [
              t("photos.focalLengthFull"),
              quantity((orientation.focal * Math.hypot(36, 24)) / Math.hypot(shot.width, shot.height), "mm", 1),
            ],
          ]}
        />
      )}
      {orientation?.quality && orientation.quality !== "sound" && (
        <Notice tone="warning">{DOUBTS[orientation.quality]}</Notice>
      )}
      <label class="photo-choice">
        <input type="checkbox" checked={photo.findFocal} onChange={() => onChange({ findFocal: !photo.findFocal })} />
        {shot.focalKnown ? t("photos.findFocalLength") : t("photos.findFocalLengthWhich")}
      </label>
    </>
  );
}
