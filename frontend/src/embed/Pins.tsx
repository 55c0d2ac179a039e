import { MapPin } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { type Place } from "./model";
import type { Director } from "./scene/Director";

/** What floats over the city, and would cover a pin. */
const COVERS = ".showcase .card, .showcase .site-links";

/** From a pin's label down to its place, in pixels. */
const STEM = 14;

interface PinsProps {
  director: Director;
  places: readonly Place[];
  chosen?: string;
  onChoose: (place: Place) => void;
}

function overlap(one: DOMRect, other: DOMRect): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/** Hides each pin that is out of the picture, or under a card or an earlier pin. The list of places has them all. */
function arrange(director: Director, places: readonly Place[], pins: readonly HTMLElement[], chosen?: string): void {
  const taken = [...document.querySelectorAll(COVERS)].map((cover) => cover.getBoundingClientRect());
  const measured = places.map((place, index) => {
    const pin = pins[index];
    const pixel = director.pixelOf(place.position);
    const [width, height] = [pin?.offsetWidth ?? 0, pin?.offsetHeight ?? 0];
    return { place, pin, box: pixel && new DOMRect(pixel.x - width / 2, pixel.y - height - STEM, width, height) };
  });
  measured.sort((one, other) => Number(other.place.id === chosen) - Number(one.place.id === chosen));
  for (const { pin, box } of measured) {
    const inside = box && box.left > 0 && box.top > 0 && box.right < innerWidth && box.bottom < innerHeight;
    const free = inside && !taken.some((other) => overlap(box, other));
    if (free) taken.push(box);
    if (free && pin) pin.style.translate = `${Math.round(box.left)}px ${Math.round(box.top)}px`;
    if (pin) pin.style.visibility = free ? "visible" : "hidden";
  }
}

/** The places' labels. They are real buttons, which follow the camera without being rendered again. */
export function Pins({ director, places, chosen, onChoose }: PinsProps) {
  const layer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = () => arrange(director, places, [...(layer.current?.querySelectorAll("button") ?? [])], chosen);
    follow();
    return director.onFrame(follow);
  });
  return (
    <div class="pins" ref={layer}>
      {places.map((place) => (
        <button
          key={place.id}
          type="button"
          class={place.published ? "pin" : "pin draft"}
          aria-pressed={place.id === chosen}
          onClick={() => onChoose(place)}
        >
          <MapPin />
          <span>{say(place.title) || t("embed.newPlace")}</span>
        </button>
      ))}
    </div>
  );
}
