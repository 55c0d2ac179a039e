import { PerspectiveFrustum } from "@cesium/engine";
import type { City } from "../../city/City";
import { EYE_HEIGHT, fieldOfView, turned, type Stance } from "../eyeLevel";
import type { Lattice } from "../Lattice";
import type { Place, Point } from "../model";

/** The camera as a person who stands still and looks around by dragging. */
export class Eye {
  /** Gives the camera back, while it is taken. */
  private release?: () => void;
  private stance?: Stance;

  constructor(
    private readonly city: City,
    private readonly lattice: Lattice,
    private readonly lifted: (place: Place) => Point,
  ) {}

  /** From true north, in degrees. */
  bearing(from: Place, to: Place): number {
    const [a, b] = [this.lattice.toGlobe(from), this.lattice.toGlobe(to)];
    return (Math.atan2((b[0] - a[0]) * Math.cos((a[1] * Math.PI) / 180), b[1] - a[1]) * 180) / Math.PI;
  }

  stand(stance: Stance, onTurn: (stance: Stance) => void): void {
    this.stance = stance;
    this.release ??= this.take(onTurn);
    this.aim();
  }

  /** Returns to the view from before. */
  leave(): void {
    this.release?.();
    this.release = this.stance = undefined;
  }

  private aim(): void {
    if (!this.stance) return;
    const { place, heading, pitch, lens } = this.stance;
    const [x, y, z] = this.lifted(place);
    const { frustum } = this.city.stage.scene.camera;
    if (frustum instanceof PerspectiveFrustum) frustum.fov = (fieldOfView(lens) * Math.PI) / 180;
    this.city.camera.viewpoint = [...this.lattice.toGlobe([x, y, z + EYE_HEIGHT]), heading, pitch];
    this.city.stage.invalidate();
  }

  private take(onTurn: (stance: Stance) => void): () => void {
    const { camera, canvas, globe, screenSpaceCameraController: controller } = this.city.stage.scene;
    const { frustum } = camera;
    const [viewpoint, field] = [
      this.city.camera.viewpoint,
      frustum instanceof PerspectiveFrustum ? frustum.fov : undefined,
    ];
    controller.enableInputs = controller.enableCollisionDetection = false;
    const drag = ({ buttons, movementX, movementY }: PointerEvent) => {
      const side = Math.max(canvas.clientWidth, canvas.clientHeight);
      if (buttons && this.stance) onTurn((this.stance = turned(this.stance, movementX / side, movementY / side)));
    };
    canvas.addEventListener("pointermove", drag);
    // The ground's height is known better once its fine tiles have come.
    const stopFollowing = globe.tileLoadProgressEvent.addEventListener((left: number) => left === 0 && this.aim());
    return () => {
      canvas.removeEventListener("pointermove", drag);
      stopFollowing();
      if (controller.isDestroyed()) return;
      controller.enableInputs = controller.enableCollisionDetection = true;
      if (frustum instanceof PerspectiveFrustum) frustum.fov = field;
      this.city.camera.viewpoint = viewpoint;
      this.city.stage.invalidate();
    };
  }
}
