import type { Link } from "./link";
import type { Overview, Project } from "./model";
import type { Overlay } from "./scene/Overlay";
import type { Sketch } from "./useSketch";
import type { VariantEditor } from "./useVariant";

/** What every panel of the workbench works with. */
export interface Bench {
  dataset: string;
  overview: Overview;
  reloadOverview: () => void;
  projects: readonly Project[];
  reloadProjects: () => void;
  project?: Project;
  editor: VariantEditor;
  sketch: Sketch;
  overlay?: Overlay;
  /** Opens another project, variant or result. */
  open: (change: Link) => void;
  /** Hands each building that is clicked from now on to a function, or ends that. */
  pickBuildings: (onPick: ((id: string) => void) | undefined) => void;
  picking: boolean;
}
