import { Trash2 } from "lucide-preact";
import { apiUrl, request } from "../api/client";
import { same } from "../api/merge";
import { t } from "../i18n";
import { Button, ChoiceField, ConfirmButton, IconButton, NameForm, Notice, UnsavedNotice, useAction } from "../ui";
import type { Workspace } from "./Workspace";
import type { Project, Variant } from "./model";

const MORE = "more";

async function projectQuestion(url: string, { name, variants, views }: Project): Promise<string> {
  const counts = await request<Record<"results" | "photos" | "consultations", number>>(`${url}/dependents`);
  return [
    t("plan.deleteTheseGo", { name }),
    t("plan.variants", { names: variants.map((variant) => variant.name).join(", ") }),
    views.length > 0 && t("plan.protectedViews", { names: views.map((view) => view.name).join(", ") }),
    counts.results > 0 && t("plan.resultsTheirLinks", { count: counts.results }),
    counts.photos > 0 && t("plan.streetPhotosStay", { count: counts.photos }),
    counts.consultations > 0 && t("plan.consultationsStayBut", { count: counts.consultations }),
  ]
    .filter(Boolean)
    .join("\n");
}

function variantQuestion({ name, design }: Variant): string {
  return [
    t("plan.deleteTheseGo", { name }),
    t("plan.buildings", { names: design.buildings.map((building) => building.name).join(", ") || "0" }),
    t("plan.demolitions", { count: design.demolished.length }),
    t("plan.resultsConsultationsKeep"),
  ].join("\n");
}

/** Chooses, makes, renames and deletes projects and variants. */
export function ProjectPanel({ workspace }: { workspace: Workspace }) {
  const { dataset, projects, project, projectEditor, open, editor } = workspace;
  const { variant } = editor;
  const action = useAction(() => void workspace.reloadProjects());
  const all = apiUrl`datasets/${dataset}/projects`;
  const create = (name: string) =>
    action.run(async () => {
      const { id } = await request<Project>(all, { method: "POST", body: { name } });
      open({ project: id, variant: undefined });
    });
  const problem = (
    <>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <UnsavedNotice of={projectEditor.saving} />
    </>
  );
  const listed = projects.value ?? [];
  const chooser = (
    <ChoiceField
      label={t("common.project")}
      value={project?.id ?? ""}
      options={[
        ...(listed.some(({ id }) => id === project?.id) ? [] : [[project?.id ?? "", project?.name ?? ""] as const]),
        ...listed.map(({ id, name }) => [id, id === project?.id ? project.name : name] as const),
        ...(projects.more ? [[MORE, t("common.showOlderOnes")] as const] : []),
      ]}
      onChange={(id) => (id === MORE ? projects.more?.() : open({ project: id, variant: undefined }))}
    />
  );
  if (!project) {
    const { saving } = projectEditor;
    if (saving && !saving.gone) return problem;
    return (
      <>
        {saving && <Notice tone="warning">{t("plan.projectBeenDeleted")}</Notice>}
        {listed.length > 0 && chooser}
        <p class="hint">{t("plan.projectHoldsVariants")}</p>
        <NameForm
          label={t("plan.projectName")}
          action={t("plan.start")}
          initial={t("plan.newProject")}
          onName={create}
        />
        {problem}
      </>
    );
  }

  const url = `${all}/${project.id}`;
  const removeProject = () => action.run(() => request(url, { method: "DELETE" }));
  const removeVariant = (doomed: Variant) =>
    action.run(async () => {
      await request(`${url}/variants/${doomed.id}`, { method: "DELETE" });
      open({ variant: project.variants.find(({ id }) => id !== doomed.id)?.id });
    });
  const addVariant = (design: unknown) =>
    action.run(async () => {
      const body = { name: t("plan.variant", { length: project.variants.length + 1 }), design };
      open({ variant: (await request<Variant>(`${url}/variants`, { method: "POST", body })).id });
    });
  const gone = editor.saving?.gone;
  const chosen = (!gone && variant?.id) || "";
  return (
    <>
      {gone && <Notice tone="warning">{t("plan.variantBeenDeleted")}</Notice>}
      <div class="pair">
        {chooser}
        <ChoiceField
          label={t("common.variant")}
          value={chosen}
          options={[
            ...(chosen ? [] : [["", ""] as const]),
            ...project.variants
              .filter(({ id }) => !gone || id !== variant?.id)
              .map(({ id, name }) => [id, id === variant?.id ? variant.name : name] as const),
          ]}
          onChange={(id) => open({ variant: id })}
        />
      </div>
      <a href={`photos?dataset=${encodeURIComponent(dataset)}`}>{t("plan.showVariantsStreet")}</a>
      <details>
        <summary>{t("plan.manageProjectsVariants")}</summary>
        <div class="stack">
          <div class="row">
            <Button onClick={() => addVariant(undefined)}>{t("plan.newVariant")}</Button>
            <Button disabled={!variant} onClick={() => addVariant(variant?.design)}>
              {t("plan.copyVariant")}
            </Button>
          </div>
          {variant && (
            <NameForm
              key={variant.name}
              label={t("plan.variantName")}
              action={t("plan.rename")}
              initial={variant.name}
              onName={editor.rename}
            />
          )}
          <NameForm
            key={project.name}
            label={t("plan.projectName")}
            action={t("plan.rename")}
            initial={project.name}
            onName={projectEditor.rename}
          />
          <NameForm label={t("plan.anotherProject")} action={t("plan.start")} onName={create} />
          <div class="row">
            {variant && project.variants.length > 1 && (
              <ConfirmButton
                key={variant.id}
                label={t("plan.deleteVariant")}
                question={variantQuestion(variant)}
                onConfirm={() => removeVariant(variant)}
              />
            )}
            <ConfirmButton
              key={project.id}
              label={t("plan.deleteProject")}
              question={() => projectQuestion(url, project)}
              onConfirm={removeProject}
            />
          </div>
        </div>
      </details>
      {project.views.length > 0 && (
        <ul class="items" aria-label={t("plan.protectedViews2")}>
          {project.views.map((view, index) => (
            <li key={index}>
              <span>{t("plan.protectedView", { name: view.name })}</span>
              <IconButton
                label={t("common.remove", { name: view.name })}
                onClick={() => projectEditor.editViews((views) => views.filter((other) => !same(other, view)))}
              >
                <Trash2 />
              </IconButton>
            </li>
          ))}
        </ul>
      )}
      {problem}
    </>
  );
}
