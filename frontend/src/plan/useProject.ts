import type { Autosave, Editing } from "../api/Autosave";
import { useAutosave } from "../api/useAutosave";
import type { Project, ProtectedView } from "./model";

/** A view is known by all that it holds, as two may have one name. */
interface Edited {
  name: string;
  views: { id: string; view: ProtectedView }[];
}

export interface ProjectEditor {
  /** With the edits that are not saved yet. */
  project?: Project;
  saving?: Autosave<Project, Edited>;
  rename: (name: string) => void;
  editViews: (change: (views: ProtectedView[]) => ProtectedView[]) => void;
}

const keyed = (views: ProtectedView[]) =>
  views.map((view) => ({ id: JSON.stringify([view.name, view.from, view.to, view.width]), view }));
const plain = (views: Edited["views"]) => views.map(({ view }) => view);

const EDITING: Editing<Project, Edited> = {
  editable: ({ name, views }) => ({ name, views: keyed(views) }),
  body: ({ name, views }) => ({ name, views: views && plain(views) }),
};

/** The project at an address. Each edit is saved at once. */
export function useProject(url: string | undefined): ProjectEditor {
  const saving = useAutosave(url, EDITING);
  const [stored, value] = [saving?.stored, saving?.value];
  return {
    project:
      saving && stored && value && !saving.gone
        ? { ...stored, name: value.name, views: plain(value.views) }
        : undefined,
    saving,
    rename: (name) => saving?.edit((last) => ({ ...last, name })),
    editViews: (change) => saving?.edit((last) => ({ ...last, views: keyed(change(plain(last.views))) })),
  };
}
