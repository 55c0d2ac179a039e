import type { Autosave, Editing } from "../api/Autosave";
import { keyed, unkeyed, type Keyed } from "../api/merge";
import { useAutosave } from "../api/useAutosave";
import type { Project, ProtectedView, Viewpoint } from "./model";

/** A view is known by all that it holds, as two may have one name. */
interface Edited {
  name: string;
  views: Keyed<ProtectedView>[];
  viewpoints: Keyed<Viewpoint>[];
}

export interface ProjectEditor {
  /** With the edits that are not saved yet. */
  project?: Project;
  saving?: Autosave<Project, Edited>;
  rename: (name: string) => void;
  editViews: (change: (views: ProtectedView[]) => ProtectedView[]) => void;
  editViewpoints: (change: (viewpoints: Viewpoint[]) => Viewpoint[]) => void;
}

const byValue = (views: ProtectedView[]) => keyed(views, ({ name, from, to, width }) => [name, from, to, width]);

const byStance = (viewpoints: Viewpoint[]) =>
  keyed(viewpoints, ({ name, place, heading, pitch, lens }) => [name, place, heading, pitch, lens]);

const EDITING: Editing<Project, Edited> = {
  editable: ({ name, views, viewpoints }) => ({ name, views: byValue(views), viewpoints: byStance(viewpoints) }),
  body: ({ name, views, viewpoints }) => ({
    name,
    views: views && unkeyed(views),
    viewpoints: viewpoints && unkeyed(viewpoints),
  }),
};

/** The project at an address. Each edit is saved at once. */
export function useProject(url: string | undefined): ProjectEditor {
  const saving = useAutosave(url, EDITING);
  const [stored, value] = [saving?.stored, saving?.value];
  return {
    project:
      saving && stored && value && !saving.gone
        ? { ...stored, name: value.name, views: unkeyed(value.views), viewpoints: unkeyed(value.viewpoints) }
        : undefined,
    saving,
    rename: (name) => saving?.edit((last) => ({ ...last, name })),
    editViewpoints: (change) =>
      saving?.edit((last) => ({ ...last, viewpoints: byStance(change(unkeyed(last.viewpoints))) })),
    editViews: (change) => saving?.edit((last) => ({ ...last, views: byValue(change(unkeyed(last.views))) })),
  };
}
