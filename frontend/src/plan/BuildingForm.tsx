import { Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Badge, Button, ChoiceField, IconButton, quantity, TextField } from "../ui";
import { movedTo } from "./geometry";
import { NumberField } from "./inputs";
import type { Built, Place, Proposal } from "./model";
import { Storeys } from "./Storeys";
import type { Sketch } from "./useSketch";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";

interface BuildingFormProps {
  proposal: Proposal;
  built?: Built;
  /** Whether the server has not taken it as it is shown. */
  refused: boolean;
  sketch: Sketch;
  onChange: (change: Partial<Proposal>) => void;
  /** Hears a change that is still being made. */
  onTry: (change: Partial<Proposal>) => void;
  onRemove: () => void;
}

const UNITS = [
  ["m", t("plan.metres")],
  ["cm", t("plan.centimetres")],
  ["mm", t("plan.millimetres")],
  ["ft", t("plan.feet")],
  ["in", t("plan.inches")],
] as const;

/** As far as the slider goes, unless the building is higher already. */
const SLIDER_STOREYS = 40;

/** Raises a building storey by storey. Letting go makes one change of it. */
function Raising({ proposal, onChange, onTry }: BuildingFormProps) {
  const [held, hold] = useState<number>();
  const saved = proposal.height ? Math.round(proposal.height / (proposal.storeyHeight ?? 3)) : (proposal.storeys ?? 4);
  return (
    <input
      class="raising"
      type="range"
      aria-label={t("plan.raiseOrLower")}
      min={1}
      max={Math.max(SLIDER_STOREYS, saved)}
      value={held ?? saved}
      onInput={({ currentTarget: { valueAsNumber: storeys } }) => {
        hold(storeys);
        onTry({ storeys, height: null });
      }}
      onChange={({ currentTarget: { valueAsNumber: storeys } }) => {
        hold(undefined);
        onChange({ storeys, height: null });
      }}
    />
  );
}

function Drawn(props: BuildingFormProps) {
  const { proposal, sketch, onChange, onTry } = props;
  const at = (place: Place) => ({ footprint: movedTo(proposal.footprint ?? [], place) });
  const move = () =>
    sketch.begin({
      id: "move",
      shape: "point",
      hint: t("plan.moveHint"),
      onHover: (place) => onTry(at(place)),
      onDone: ([place]) => place && onChange(at(place)),
    });
  const roof = proposal.roof ?? "flat";
  const outline: SketchRequest = {
    id: `footprint.${proposal.id ?? proposal.name}`,
    shape: "area",
    hint: t("plan.clickFootprintsCorners"),
    onDone: (footprint) => onChange({ footprint }),
  };
  useUnfinishedSketch(sketch, outline);
  const redraw = () => sketch.begin(outline);
  return (
    <div class="pair">
      <Raising {...props} />
      <NumberField
        label={t("plan.storeys")}
        min={1}
        max={300}
        value={proposal.storeys}
        onChange={(storeys) => onChange({ storeys: storeys && Math.round(storeys), height: null })}
      />
      <NumberField
        label={t("plan.height")}
        unit="m"
        min={1}
        max={1000}
        value={proposal.height}
        onChange={(height) => onChange({ height, storeys: null })}
      />
      <NumberField
        label={t("plan.storeyHeight")}
        unit="m"
        placeholder="3"
        value={proposal.storeyHeight}
        onChange={(storeyHeight) => onChange({ storeyHeight })}
      />
      <ChoiceField
        label={t("common.roof")}
        value={roof}
        options={[
          ["flat", t("common.flat")],
          ["gable", t("common.gable")],
          ["hip", t("plan.roofHip")],
          ["shed", t("plan.roofShed")],
        ]}
        onChange={(form) => onChange({ roof: form })}
      />
      {roof !== "flat" && (
        <NumberField
          label={t("plan.pitch")}
          unit="°"
          placeholder={roof === "shed" ? "15" : "35"}
          value={proposal.pitch}
          onChange={(pitch) => onChange({ pitch })}
        />
      )}
      <Button onClick={move}>{t("plan.move")}</Button>
      <Button onClick={redraw}>{t("plan.redraw")}</Button>
    </div>
  );
}

function Uploaded({ proposal, built, sketch, onChange, onTry }: BuildingFormProps) {
  const move = () =>
    sketch.begin({
      id: "model",
      shape: "point",
      hint: t("plan.clickWhereModels"),
      onHover: ([x, y]) => onTry({ position: [x, y] }),
      onDone: ([position]) => onChange({ position }),
    });
  return (
    <div class="pair">
      {!built?.placed && !built?.storeys && (
        <>
          <ChoiceField
            label={t("common.unit")}
            value={proposal.unit ?? "m"}
            options={UNITS}
            onChange={(unit) => onChange({ unit })}
          />
          <ChoiceField
            label={t("plan.upAxis")}
            value={proposal.upAxis ?? ""}
            options={[
              ["", t("plan.usual")],
              ["y", "Y"],
              ["z", "Z"],
            ]}
            onChange={(axis) => onChange({ upAxis: axis || null })}
          />
        </>
      )}
      <NumberField
        label={t("plan.rotation")}
        unit="°"
        placeholder="0"
        value={proposal.rotation}
        onChange={(rotation) => onChange({ rotation })}
      />
      <NumberField
        label={t("plan.raise")}
        unit="m"
        placeholder="0"
        value={proposal.lift}
        onChange={(lift) => onChange({ lift })}
      />
      <Button onClick={move}>{t("plan.move")}</Button>
    </div>
  );
}

/** One proposed building: its controls and its measures. */
export function BuildingForm(props: BuildingFormProps) {
  const { proposal, built, refused, onChange, onRemove } = props;
  return (
    <section class="proposal stack" aria-label={proposal.name}>
      <div class="row name-form">
        <TextField
          label={t("common.name")}
          value={proposal.name}
          maxLength={200}
          onCommit={(name) => name.trim() && onChange({ name: name.trim() })}
        />
        <IconButton label={t("common.remove", { name: proposal.name })} onClick={onRemove}>
          <Trash2 />
        </IconButton>
      </div>
      {proposal.footprint && <Drawn {...props} />}
      {proposal.file && <Uploaded {...props} />}
      {refused && (
        <p>
          <Badge tone="danger">{t("plan.notSaved")}</Badge>
        </p>
      )}
      {built && !refused && (
        <p class="hint">
          {t("plan.highFootprintFloor", {
            height: quantity(built.height, "m", 1),
            footprintArea: quantity(built.footprintArea, "m²"),
            floorArea: quantity(built.floorArea, "m²"),
            volume: quantity(built.volume, "m³"),
          })}
        </p>
      )}
      {built?.storeys && built.storeys.length > 0 && <Storeys storeys={built.storeys} />}
    </section>
  );
}
