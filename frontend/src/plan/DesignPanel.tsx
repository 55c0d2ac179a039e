import { Eraser, PenLine, Redo2, Undo2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";

import { useBuildingNames } from "../api/useBuildingNames";
import { t } from "../i18n";
import { Button, Facts, FileButton, IconButton, Notice, Progress, quantity, UnsavedNotice, useAction } from "../ui";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";
import type { Workspace } from "./Workspace";
import { BuildingForm } from "./BuildingForm";
import { FeedbackNotice } from "./FeedbackNotice";
import { pointAt } from "./geometry";
import { uploadable } from "./ifc/convert";
import type { Proposal } from "./model";
import { NoiseMeasures } from "./NoiseMeasures";
import { ProjectPanel } from "./ProjectPanel";
import { upload } from "./transfer";
import { TreeMeasures } from "./TreeMeasures";
import { withBuilding } from "./useVariant";

/** Draws, uploads and demolishes the buildings of a variant. */
export function DesignPanel({ workspace }: { workspace: Workspace }) {
  const { editor, sketch } = workspace;
  const { variant, edit } = editor;
  const uploading = useAction(workspace.reloadOverview);
  const [notes, setNotes] = useState<string[]>([]);
  const add = (building: Proposal) => edit((design) => withBuilding(design, building));
  const outline: SketchRequest = {
    id: "building",
    shape: "area",
    hint: t("plan.clickFootprintsCorners"),
    onDone: (footprint) => add({ name: t("common.newBuilding"), footprint, storeys: 6 }),
  };
  useUnfinishedSketch(sketch, variant && outline);
  const names = useBuildingNames(workspace.dataset, variant?.design.demolished ?? []);
  // A model that places itself may stand anywhere in the city, so the view goes there.
  const [awaited, setAwaited] = useState<string>();
  const arrived = variant?.built.find(({ name }) =>
    variant.design.buildings.some((one) => one.name === name && awaited && one.file === awaited),
  );
  useEffect(() => {
    if (!arrived) return;
    workspace.overlay?.visit(pointAt(arrived.triangles, 0), Math.max(arrived.height, Math.sqrt(arrived.footprintArea)));
    setAwaited(undefined);
  }, [arrived, workspace.overlay]);
  if (!variant)
    return (
      <>
        <ProjectPanel workspace={workspace} />
        <UnsavedNotice of={editor.saving} />
      </>
    );

  const take = (file: File) =>
    uploading.run(async () => {
      setNotes([]);
      const { id, name, settings } = await upload(workspace.dataset, "model", await uploadable(file));
      const model = { name, file: id, unit: settings.unit, rotation: settings.rotation };
      setNotes(settings.notes ?? []);
      setAwaited(settings.placed ? id : undefined);
      if (settings.placed) add(model);
      else
        sketch.begin({
          id: "model",
          shape: "point",
          hint: t("plan.clickWhereModels"),
          onDone: ([position]) => add({ ...model, position }),
        });
    });
  const demolish = (id: string) =>
    edit((design) => ({ ...design, demolished: [...new Set([...design.demolished, id])] }));
  const restore = (id: string) =>
    edit((design) => ({ ...design, demolished: design.demolished.filter((other) => other !== id) }));
  const replace = ({ id }: Proposal, by: (old: Proposal) => Proposal[]) =>
    edit((design) => ({ ...design, buildings: design.buildings.flatMap((old) => (old.id === id ? by(old) : [old])) }));
  const total = (measure: "floorArea" | "volume") => variant.built.reduce((sum, built) => sum + built[measure], 0);

  return (
    <>
      <ProjectPanel workspace={workspace} />
      <div class="row">
        <Button kind="primary" onClick={() => sketch.begin(outline)}>
          <PenLine /> {t("plan.drawBuilding")}
        </Button>
        <IconButton data-repeats label={t("common.undo")} disabled={!editor.undo} onClick={editor.undo}>
          <Undo2 />
        </IconButton>
        <IconButton data-repeats label={t("plan.redo")} disabled={!editor.redo} onClick={editor.redo}>
          <Redo2 />
        </IconButton>
        <FileButton label={t("plan.uploadModel")} disabled={uploading.busy} onChoose={take} />
        <Button
          aria-pressed={workspace.picking}
          onClick={() => workspace.pickBuildings(workspace.picking ? undefined : demolish)}
        >
          <Eraser /> {t("plan.demolish")}
        </Button>
      </div>
      {workspace.picking && <Notice>{t("plan.clickBuildingsDemolish")}</Notice>}
      {uploading.busy && <Progress label={t("plan.readingModel")} />}
      {uploading.error && <Notice tone="danger">{uploading.error}</Notice>}
      {notes.length > 0 && <Notice>{notes.join(" ")}</Notice>}
      <UnsavedNotice of={editor.saving} />
      {variant.design.buildings.length > 0 && <FeedbackNotice feedback={workspace.feedback} />}
      {variant.design.buildings.map((proposal) => (
        <BuildingForm
          key={proposal.id}
          proposal={proposal}
          built={variant.built.find(({ name }) => name === proposal.name)}
          refused={editor.refused.some(({ id }) => id === proposal.id)}
          sketch={sketch}
          onChange={(change) => replace(proposal, (old) => [{ ...old, ...change }])}
          onTry={(change) =>
            workspace.feedback.preview({
              ...variant.design,
              buildings: variant.design.buildings.map((old) => (old.id === proposal.id ? { ...old, ...change } : old)),
            })
          }
          onRemove={() => replace(proposal, () => [])}
        />
      ))}
      {variant.built.length === 0 && !variant.design.trees?.length && (
        <p class="hint">{t("plan.nothingProposedYet")}</p>
      )}
      {variant.design.buildings.length > 0 && (
        <Facts
          facts={[
            [t("plan.floorArea"), quantity(total("floorArea"), "m²")],
            [t("common.volume"), quantity(total("volume"), "m³")],
          ]}
        />
      )}
      <NoiseMeasures workspace={workspace} />
      <TreeMeasures workspace={workspace} />
      <ul class="items" aria-label={t("common.demolished")}>
        {variant.design.demolished.map((id) => (
          <li key={id}>
            <span>{t("plan.demolished", { id: names.has(id) ? `${names.get(id)} (${id})` : id })}</span>
            <Button kind="quiet" onClick={() => restore(id)}>
              {t("plan.restore")}
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
