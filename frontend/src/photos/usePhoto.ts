import type { Editing } from "../api/Autosave";
import { keyed, unkeyed, type Keyed } from "../api/merge";
import { useAutosave } from "../api/useAutosave";
import type { Change, ControlPoint, Photo } from "./model";

type Edited = Required<Omit<Change, "points">> & { points: Keyed<ControlPoint>[] };

const byValue = (points: ControlPoint[]) => keyed(points, ({ column, row, x, y, z }) => [column, row, x, y, z]);

const EDITING: Editing<Photo, Edited> = {
  editable: ({ caption, project, published, trees, findFocal, points }) => ({
    caption,
    project: project ?? "",
    published,
    trees,
    findFocal,
    points: byValue(points),
  }),
  body: ({ points, ...rest }) => ({ ...rest, points: points && unkeyed(points) }),
};

export interface PhotoEditor {
  /** With the edits that are not saved yet. Its orientation is that of the saved points. */
  photo: Photo;
  saving: NonNullable<ReturnType<typeof useAutosave<Photo, Edited>>>;
  change: (change: Change) => void;
}

/** The photo at an address, and an editor once it has loaded. Each edit is saved at once. */
export function usePhoto(url: string | undefined): { saving?: PhotoEditor["saving"]; editor?: PhotoEditor } {
  const saving = useAutosave(url, EDITING);
  const [stored, value] = [saving?.stored, saving?.value];
  if (!saving || !stored || !value || saving.gone) return { saving };
  return {
    saving,
    editor: {
      photo: { ...stored, ...value, points: unkeyed(value.points) },
      saving,
      change: ({ points, ...rest }) =>
        saving.edit((last) => ({ ...last, ...rest, points: points ? byValue(points) : last.points })),
    },
  };
}
