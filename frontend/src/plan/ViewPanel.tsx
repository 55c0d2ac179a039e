import { Camera, PersonStanding, RotateCcw, RotateCw, Trash2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { apiUrl, request, saveBlob } from "../api/client";
import { same } from "../api/merge";
import type { City } from "../city/City";
import { t } from "../i18n";
import { Button, Checkbox, ChoiceField, IconButton, NameForm, Notice, UnsavedNotice, useAction } from "../ui";
import { EYE_HEIGHT, turned, type Stance } from "./eyeLevel";
import { centre, points } from "./geometry";
import type { Analysis, Place } from "./model";
import type { Workspace } from "./Workspace";

const LENSES = [18, 24, 35, 50];
const PICTURE_PIXELS = 3000;

interface ViewPanelProps {
  workspace: Workspace;
  city?: City;
  /** Whether the city is shown without the variant. */
  today: boolean;
  onToday: (today: boolean) => void;
}

/** Looks from eye level, keeps viewpoints with the project, and saves the picture. */
export function ViewPanel({ workspace, city, today, onToday }: ViewPanelProps) {
  const { dataset, overlay, sketch, project, projectEditor, editor } = workspace;
  const [stance, setStance] = useState<Stance>();
  const action = useAction();
  useEffect(() => (stance ? overlay?.eye.stand(stance, setStance) : overlay?.eye.leave()), [overlay, stance]);
  useEffect(() => () => overlay?.eye.leave(), [overlay]);

  const proposed = editor.variant?.built.flatMap(({ triangles }) => points(triangles)) ?? [];
  const standAt = (place: Place) => {
    const heading = proposed.length > 0 ? overlay?.eye.bearing(place, centre(proposed)) : city?.camera.viewpoint[3];
    setStance({ place, heading: heading ?? 0, pitch: 8, lens: stance?.lens ?? 24 });
  };
  const choose = () =>
    sketch.begin({
      id: "eye",
      shape: "point",
      hint: t("plan.clickWhereToStand"),
      onDone: ([place]) => place && standAt(place),
    });
  const savePicture = () =>
    action.run(async () => city && saveBlob(await city.photograph(PICTURE_PIXELS), `${dataset}.png`));
  const study = () =>
    action.run(async () => {
      await editor.saving?.saved();
      const viewpoints = project?.viewpoints.map(({ place: [x, y, z] }) =>
        z === undefined ? [x, y] : [x, y, z + EYE_HEIGHT],
      );
      const body = {
        kind: "visual-impact",
        project: project?.id,
        variant: editor.variant?.id,
        parameters: { viewpoints },
      };
      workspace.open({
        result: (await request<Analysis>(apiUrl`datasets/${dataset}/analyses`, { method: "POST", body })).id,
      });
    });

  return (
    <>
      <div class="row">
        <Button kind="primary" disabled={!overlay} onClick={choose}>
          <PersonStanding /> {t("plan.eyeLevel")}
        </Button>
        <Button disabled={!city || action.busy} onClick={savePicture}>
          <Camera /> {t("plan.savePicture")}
        </Button>
      </div>
      {editor.variant && <Checkbox label={t("plan.showToday")} checked={today} onChange={onToday} />}
      {stance && (
        <>
          <p class="hint at-eye-level">{t("plan.dragToLook")}</p>
          <div class="row">
            <IconButton data-repeats label={t("plan.lookLeft")} onClick={() => setStance(turned(stance, 0.2, 0))}>
              <RotateCcw />
            </IconButton>
            <IconButton data-repeats label={t("plan.lookRight")} onClick={() => setStance(turned(stance, -0.2, 0))}>
              <RotateCw />
            </IconButton>
            <Button onClick={() => setStance(undefined)}>{t("plan.backAbove")}</Button>
          </div>
          <ChoiceField
            label={t("sight.lens")}
            value={String(stance.lens)}
            options={[...new Set([...LENSES, stance.lens])].map((lens) => [String(lens), `${lens} mm`])}
            onChange={(lens) => setStance({ ...stance, lens: Number(lens) })}
          />
          {project && (
            <NameForm
              label={t("plan.viewpointName")}
              action={t("plan.keepViewpoint")}
              onName={(name) =>
                projectEditor.editViewpoints((all) => [
                  ...all.filter((other) => other.name !== name),
                  { ...stance, name },
                ])
              }
            />
          )}
        </>
      )}
      <ul class="items" aria-label={t("sight.viewpoints")}>
        {project?.viewpoints.map((viewpoint, index) => (
          <li key={index}>
            <Button kind="quiet" onClick={() => setStance(viewpoint)}>
              {viewpoint.name}
            </Button>
            <IconButton
              label={t("common.remove", { name: viewpoint.name })}
              onClick={() => projectEditor.editViewpoints((all) => all.filter((other) => !same(other, viewpoint)))}
            >
              <Trash2 />
            </IconButton>
          </li>
        ))}
      </ul>
      {Boolean(project?.viewpoints.length) && proposed.length > 0 && (
        <Button disabled={action.busy} onClick={study}>
          {t("plan.studyViewpoints")}
        </Button>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <UnsavedNotice of={projectEditor.saving} />
    </>
  );
}
