import { Trash2 } from "lucide-preact";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, IconButton, Notice, useAction } from "../ui";
import type { Bench } from "./Bench";
import { ChoiceField, NameForm } from "./inputs";
import type { Project, Variant } from "./model";

/** Chooses, makes, renames and deletes projects and variants. */
export function ProjectPanel({ bench }: { bench: Bench }) {
  const {
    dataset,
    projects,
    project,
    open,
    editor: { variant },
  } = bench;
  const action = useAction(bench.reloadProjects);
  const all = apiUrl`datasets/${dataset}/projects`;
  const create = (name: string) =>
    action.run(async () =>
      open({ project: (await request<Project>(all, { method: "POST", body: { name } })).id, variant: undefined }),
    );
  const problem = action.error && <Notice tone="danger">{action.error}</Notice>;
  if (!project) {
    return (
      <>
        <p class="hint">{t("A project holds the variants of one proposal, and their results. It stays private.")}</p>
        <NameForm label={t("Project name")} action={t("Start")} initial={t("New project")} onName={create} />
        {problem}
      </>
    );
  }

  const url = `${all}/${project.id}`;
  const change = (address: string, body: unknown) => action.run(() => request(address, { method: "PATCH", body }));
  const remove = (address: string, question: string) =>
    confirm(question) && action.run(() => request(address, { method: "DELETE" }));
  const addVariant = (design: unknown) =>
    action.run(async () => {
      const body = { name: t("Variant {length}", { length: project.variants.length + 1 }), design };
      open({ variant: (await request<Variant>(`${url}/variants`, { method: "POST", body })).id });
    });
  const variantName = project.variants.find(({ id }) => id === variant?.id)?.name;
  return (
    <>
      <div class="pair">
        <ChoiceField
          label={t("Project")}
          value={project.id}
          options={projects.map(({ id, name }) => [id, name])}
          onChange={(id) => open({ project: id, variant: undefined })}
        />
        <ChoiceField
          label={t("Variant")}
          value={variant?.id ?? ""}
          options={project.variants.map(({ id, name }) => [id, name])}
          onChange={(id) => open({ variant: id })}
        />
      </div>
      <a href={`photos?dataset=${encodeURIComponent(dataset)}`}>{t("Show the variants in street photos")}</a>
      <details>
        <summary>{t("Manage projects and variants")}</summary>
        <div class="stack">
          <div class="row">
            <Button onClick={() => addVariant(undefined)}>{t("New variant")}</Button>
            <Button disabled={!variant} onClick={() => addVariant(variant?.design)}>
              {t("Copy variant")}
            </Button>
          </div>
          {variant && (
            <NameForm
              key={variantName}
              label={t("Variant name")}
              action={t("Rename")}
              initial={variantName}
              onName={(name) => change(`${url}/variants/${variant.id}`, { name })}
            />
          )}
          <NameForm
            key={project.name}
            label={t("Project name")}
            action={t("Rename")}
            initial={project.name}
            onName={(name) => change(url, { name })}
          />
          <NameForm label={t("Another project")} action={t("Start")} onName={create} />
          <div class="row">
            {variant && project.variants.length > 1 && (
              <Button kind="danger" onClick={() => remove(`${url}/variants/${variant.id}`, t("Delete this variant?"))}>
                {t("Delete variant")}
              </Button>
            )}
            <Button
              kind="danger"
              onClick={() =>
                remove(url, t("Delete “{name}” with all its variants and results?", { name: project.name }))
              }
            >
              {t("Delete project")}
            </Button>
          </div>
        </div>
      </details>
      {project.views.length > 0 && (
        <ul class="items" aria-label={t("Protected views")}>
          {project.views.map((view, index) => (
            <li key={index}>
              <span>{t("Protected view: {name}", { name: view.name })}</span>
              <IconButton
                label={t("Remove {name}", { name: view.name })}
                onClick={() => change(url, { views: project.views.filter((other) => other !== view) })}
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
