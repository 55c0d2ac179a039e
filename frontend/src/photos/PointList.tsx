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
  loose: t(
    "The points fit badly, so the photo is not used. Check the one that is farthest off, or let the focal length be found.",
  ),
  underground: t("These points put the camera under the ground, so the photo is not used. Check each pair."),
  indoors: t("These points put the camera inside a building, so the photo is not used. Check each pair."),
  uncertain: t(
    "These points leave the camera's place uncertain, so the photo is not used. Add some that are nearer, and farther apart.",
  ),
};

/** The control points with their residuals, and what they give. */
export function PointList({ photo, saved, half, onPoints, onCancel, onChange }: PointListProps) {
  const { orientation, shot, points } = photo;
  const next = half.pixel
    ? t("Now click the same place on the model.")
    : half.place
      ? t("Now click the same place in the photo.")
      : orientation
        ? t("The yellow lines are the model. More points make the fit surer.")
        : t("Match four or more points, spread over the photo, high and low.");
  return (
    <>
      <p role="status">{next}</p>
      {(half.pixel ?? half.place) && <Button onClick={onCancel}>{t("Drop this point")}</Button>}
      {points.length > 0 && (
        <ol class="photo-points">
          {points.map((point, index) => {
            const residual = saved ? orientation?.residuals[index] : undefined;
            return (
              <li key={index} class="row spread">
                <b>{index + 1}</b>
                {residual && t("{distance} off", { distance: quantity(Math.hypot(...residual), "px", 1) })}
                <IconButton
                  label={t("Remove point {number}", { number: index + 1 })}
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
            [t("Mean residual"), quantity(orientation.rms, "px", 1)],
            [t("Position sure to"), quantity(orientation.uncertainty, "m", 2)],
            [t("East, in m"), quantity(orientation.stance.x, "", 2)],
            [t("North, in m"), quantity(orientation.stance.y, "", 2)],
            [t("Elevation, in m"), quantity(orientation.stance.z, "", 2)],
            [t("Looking toward"), `${quantity(orientation.stance.heading, "", 1)}°`],
            [
              t("Focal length, full frame"),
              quantity((orientation.focal * Math.hypot(36, 24)) / Math.hypot(shot.width, shot.height), "mm", 1),
            ],
          ]}
        />
      )}
      {orientation && orientation.quality !== "sound" && <Notice tone="warning">{DOUBTS[orientation.quality]}</Notice>}
      <label class="photo-choice">
        <input type="checkbox" checked={photo.findFocal} onChange={() => onChange({ findFocal: !photo.findFocal })} />
        {shot.focalKnown
          ? t("Find the focal length too, as for a cropped photo")
          : t("Find the focal length, which the photo does not give. This wants six points.")}
      </label>
    </>
  );
}
