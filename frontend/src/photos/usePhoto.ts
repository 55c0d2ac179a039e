import type { Editing } from "../api/Autosave";
import { useAutosave } from "../api/useAutosave";
import type { Change, ControlPoint, Photo } from "./model";

/** A point is known by all that it holds, so that points from two tabs add up. */
type Edited = Required<Omit<Change, "points">> & { points: { id: string; point: ControlPoint }[] };

const keyed = (points: ControlPoint[]) =>
  points.map((point) => ({ id: [point.column, point.row, point.x, point.y, point.z].join(), point }));
const plain = (points: Edited["points"]) => points.map(({ point }) => point);

const EDITING: Editing<Photo, Edited> = {
  editable: ({ name, project, published, trees, findFocal, points }) => ({
    name,
    project: project ?? "",
    published,
    trees,
    findFocal,
    points: keyed(points),
  }),
  body: ({ points, ...rest }) => ({ ...rest, points: points && plain(points) }),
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
      photo: { ...stored, ...value, points: plain(value.points) },
      saving,
      change: ({ points, ...rest }) =>
        saving.edit((last) => ({ ...last, ...rest, points: points ? keyed(points) : last.points })),
    },
  };
}
