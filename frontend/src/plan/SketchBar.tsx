import { useEffect, useState } from "preact/hooks";
import { submitting } from "../admin/useAction";
import { Button, Field, quantity } from "../ui";
import { area, distance, parsePlace } from "./geometry";
import type { Sketch } from "./useSketch";

/** Says what to click, and takes typed coordinates instead. */
export function SketchBar({ sketch, crs, hasParcels }: { sketch: Sketch; crs: string; hasParcels: boolean }) {
  const [typed, setTyped] = useState("");
  const [error, setError] = useState<string>();
  const { request, places, cancel } = sketch;
  useEffect(() => {
    const cancelOnEscape = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      cancel();
    };
    addEventListener("keydown", cancelOnEscape, true);
    return () => removeEventListener("keydown", cancelOnEscape, true);
  }, [cancel]);

  const enter = () => {
    const place = parsePlace(typed, places.at(-1));
    setError(place || !typed ? undefined : "Type x, y. From the last corner, type @east, north or @length<bearing.");
    if (!typed) sketch.finish?.();
    if (!place) return;
    setTyped("");
    sketch.add(place);
  };
  const [before, last] = places.slice(-2);
  const isArea = request?.shape === "area";
  return (
    <form class="sketch-bar card stack" aria-label="Drawing" onSubmit={submitting(enter)}>
      <p role="status">
        <strong>{sketch.byParcel ? "Click inside a parcel." : request?.hint}</strong>{" "}
        {before && last && <span class="hint">Last side {quantity(distance(before, last), "m", 2)}. </span>}
        {isArea && places.length > 2 && <span class="hint">Area {quantity(area(places), "m²")}.</span>}
      </p>
      <div class="row">
        <Field label={`Or type x, y (${crs})`} error={error}>
          <input value={typed} autocomplete="off" onInput={(event) => setTyped(event.currentTarget.value)} />
        </Field>
        {isArea && hasParcels && (
          <Button aria-pressed={Boolean(sketch.byParcel)} onClick={sketch.toggleParcel}>
            Use a parcel
          </Button>
        )}
        {request?.shape !== "point" && (
          <>
            <Button disabled={places.length === 0} onClick={sketch.back}>
              Back
            </Button>
            <Button kind="primary" disabled={!sketch.finish} onClick={sketch.finish}>
              Finish
            </Button>
          </>
        )}
        <Button kind="quiet" onClick={cancel}>
          Cancel
        </Button>
      </div>
    </form>
  );
}
