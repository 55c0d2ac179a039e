import type { GrowingList } from "../api/useGrowingList";
import type { Overview, Project } from "./model";
import type { Overlay } from "./scene/Overlay";
import type { Feedback } from "./useFeedback";
import type { ProjectEditor } from "./useProject";
import type { Sketch } from "./useSketch";
import type { VariantEditor } from "./useVariant";

/** What the address says is open. */
export type Link = Partial<Record<"dataset" | "project" | "variant" | "result" | "layer" | "tool", string>>;

/** What every panel of the workbench works with. */
export interface Workspace {
  dataset: string;
  overview: Overview;
  reloadOverview: () => void;
  projects: GrowingList<Project>;
  /** Reads the list and the open project again. */
  reloadProjects: () => Promise<void>;
  project?: Project;
  projectEditor: ProjectEditor;
  editor: VariantEditor;
  sketch: Sketch;
  feedback: Feedback;
  overlay?: Overlay;
  /** Opens another project, variant or result. */
  open: (change: Link) => void;
  /** Hands each building that is clicked from now on to a function, or ends that. */
  pickBuildings: (onPick: ((id: string) => void) | undefined) => void;
  picking: boolean;
}
