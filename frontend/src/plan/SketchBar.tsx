import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, quantity, submitting, TextField } from "../ui";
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
    setError(place || !typed ? undefined : t("plan.typeXY"));
    if (!typed) sketch.finish?.();
    if (!place) return;
    setTyped("");
    sketch.add(place);
  };
  const [before, last] = places.slice(-2);
  const isArea = request?.shape === "area";
  return (
    <form class="sketch-bar card stack" aria-label={t("plan.drawing")} onSubmit={submitting(enter)}>
      <p role="status">
        <strong>{sketch.byParcel ? t("plan.clickInsideParcel") : request?.hint}</strong>{" "}
        {before && last && (
          <span class="hint">{t("plan.lastSide", { before: quantity(distance(before, last), "m", 2) })} </span>
        )}
        {isArea && places.length > 2 && (
          <span class="hint">{t("plan.area", { places: quantity(area(places), "m²") })}</span>
        )}
      </p>
      <div class="row">
        <TextField
          label={t("plan.orTypeX", { crs })}
          error={error}
          value={typed}
          autocomplete="off"
          onText={setTyped}
        />
        {isArea && hasParcels && (
          <Button aria-pressed={Boolean(sketch.byParcel)} onClick={sketch.toggleParcel}>
            {t("plan.useParcel")}
          </Button>
        )}
        {request?.shape !== "point" && (
          <>
            <Button data-repeats disabled={places.length === 0} onClick={sketch.back}>
              {t("plan.back")}
            </Button>
            <Button kind="primary" disabled={!sketch.finish} onClick={sketch.finish}>
              {t("plan.finish")}
            </Button>
          </>
        )}
        <Button kind="quiet" onClick={cancel}>
          {t("common.cancel")}
        </Button>
      </div>
    </form>
  );
}
