import type { City } from "./City";
import { t } from "../i18n";

const PAN = 0.06;
const TURN = 10;
const TILT = 5;
const ZOOM = 1.3;

const ARROWS: Readonly<Record<string, readonly [right: number, forward: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const KEYS_HELP = t("viewer.arrowKeysMove");

/** Does for a key what the mouse would do, and leaves the browser's own shortcuts alone. */
export function handleKey(event: KeyboardEvent, city: Pick<City, "camera" | "pickCentre">): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  if (arrow && event.shiftKey) city.camera.orbit({ turn: TURN * arrow[0], tilt: TILT * arrow[1] });
  else if (arrow) city.camera.pan(PAN * arrow[0], PAN * arrow[1]);
  else if (event.key === "+" || event.key === "=") city.camera.orbit({ zoom: ZOOM });
  else if (event.key === "-") city.camera.orbit({ zoom: 1 / ZOOM });
  else if (event.key === "Home") city.camera.home();
  else if (event.key === "Enter") city.pickCentre();
  else return;
  event.preventDefault();
}
