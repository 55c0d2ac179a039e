import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, Field, quantity, submitting } from "../ui";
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
    setError(place || !typed ? undefined : t("Type x, y. From the last corner, type @east, north or @length<bearing."));
    if (!typed) sketch.finish?.();
    if (!place) return;
    setTyped("");
    sketch.add(place);
  };
  const [before, last] = places.slice(-2);
  const isArea = request?.shape === "area";
  return (
    <form class="sketch-bar card stack" aria-label={t("Drawing")} onSubmit={submitting(enter)}>
      <p role="status">
        <strong>{sketch.byParcel ? t("Click inside a parcel.") : request?.hint}</strong>{" "}
        {before && last && (
          <span class="hint">{t("Last side {before}.", { before: quantity(distance(before, last), "m", 2) })} </span>
        )}
        {isArea && places.length > 2 && (
          <span class="hint">{t("Area {places}.", { places: quantity(area(places), "m²") })}</span>
        )}
      </p>
      <div class="row">
        <Field label={t("Or type x, y ({crs})", { crs })} error={error}>
          <input value={typed} autocomplete="off" onInput={(event) => setTyped(event.currentTarget.value)} />
        </Field>
        {isArea && hasParcels && (
          <Button aria-pressed={Boolean(sketch.byParcel)} onClick={sketch.toggleParcel}>
            {t("Use a parcel")}
          </Button>
        )}
        {request?.shape !== "point" && (
          <>
            <Button data-repeats disabled={places.length === 0} onClick={sketch.back}>
              {t("Back")}
            </Button>
            <Button kind="primary" disabled={!sketch.finish} onClick={sketch.finish}>
              {t("Finish")}
            </Button>
          </>
        )}
        <Button kind="quiet" onClick={cancel}>
          {t("Cancel")}
        </Button>
      </div>
    </form>
  );
}
