import { Eraser, PenLine, Redo2, Undo2 } from "lucide-preact";

import { t } from "../i18n";
import { Button, Facts, IconButton, Notice, Progress, quantity, UnsavedNotice, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import { BuildingForm } from "./BuildingForm";
import { FileButton } from "./inputs";
import type { Proposal } from "./model";
import { ProjectPanel } from "./ProjectPanel";
import { upload } from "./transfer";
import { withBuilding } from "./useVariant";

/** Draws, uploads and demolishes the buildings of a variant. */
export function DesignPanel({ workspace }: { workspace: Workspace }) {
  const { editor, sketch } = workspace;
  const { variant, edit } = editor;
  const uploading = useAction(workspace.reloadOverview);
  if (!variant)
    return (
      <>
        <ProjectPanel workspace={workspace} />
        <UnsavedNotice of={editor.saving} />
      </>
    );

  const add = (building: Proposal) => edit((design) => withBuilding(design, building));
  const draw = () =>
    sketch.begin({
      shape: "area",
      hint: t("Click the footprint's corners."),
      onDone: (footprint) => add({ name: t("New building"), footprint, storeys: 6 }),
    });
  const take = (file: File) =>
    uploading.run(async () => {
      const { id, name, settings } = await upload(workspace.dataset, "model", file);
      const model = { name, file: id, unit: settings.unit };
      if (settings.placed) add(model);
      else
        sketch.begin({
          shape: "point",
          hint: t("Click where the model's middle goes."),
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
        <Button kind="primary" onClick={draw}>
          <PenLine /> {t("Draw a building")}
        </Button>
        <IconButton data-repeats label={t("Undo")} disabled={!editor.undo} onClick={editor.undo}>
          <Undo2 />
        </IconButton>
        <IconButton data-repeats label={t("Redo")} disabled={!editor.redo} onClick={editor.redo}>
          <Redo2 />
        </IconButton>
        <FileButton label={t("Upload a model")} disabled={uploading.busy} onFile={take} />
        <Button
          aria-pressed={workspace.picking}
          onClick={() => workspace.pickBuildings(workspace.picking ? undefined : demolish)}
        >
          <Eraser /> {t("Demolish")}
        </Button>
      </div>
      {workspace.picking && <Notice>{t("Click the buildings to demolish.")}</Notice>}
      {uploading.busy && <Progress label={t("Reading the model")} />}
      {uploading.error && <Notice tone="danger">{uploading.error}</Notice>}
      <UnsavedNotice of={editor.saving} />
      {variant.design.buildings.map((proposal) => (
        <BuildingForm
          key={proposal.id}
          proposal={proposal}
          built={variant.built.find(({ name }) => name === proposal.name)}
          refused={editor.refused.some(({ id }) => id === proposal.id)}
          sketch={sketch}
          onChange={(change) => replace(proposal, (old) => [{ ...old, ...change }])}
          onRemove={() => replace(proposal, () => [])}
        />
      ))}
      {variant.design.buildings.length === 0 && (
        <p class="hint">{t("Nothing is proposed yet. Models may be glTF, OBJ, CityJSON or CityGML.")}</p>
      )}
      {variant.built.length > 0 && (
        <Facts
          facts={[
            [t("Floor area"), quantity(total("floorArea"), "m²")],
            [t("Volume"), quantity(total("volume"), "m³")],
          ]}
        />
      )}
      <ul class="items" aria-label={t("Demolished")}>
        {variant.design.demolished.map((id) => (
          <li key={id}>
            <span>{t("Demolished: {id}", { id })}</span>
            <Button kind="quiet" onClick={() => restore(id)}>
              {t("Restore")}
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
