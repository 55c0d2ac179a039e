import { Trash2 } from "lucide-preact";
import { Button, Field, IconButton, quantity } from "../ui";
import { ChoiceField, NumberField, spelled } from "./inputs";
import type { Built, Proposal } from "./model";
import type { Sketch } from "./useSketch";

interface BuildingFormProps {
  proposal: Proposal;
  built?: Built;
  sketch: Sketch;
  onChange: (change: Partial<Proposal>) => void;
  onRemove: () => void;
}

const UNITS = [
  ["m", "Metres"],
  ["cm", "Centimetres"],
  ["mm", "Millimetres"],
  ["ft", "Feet"],
  ["in", "Inches"],
] as const;

function Drawn({ proposal, sketch, onChange }: BuildingFormProps) {
  const roof = proposal.roof ?? "flat";
  const redraw = () =>
    sketch.begin({
      shape: "area",
      hint: "Click the footprint's corners.",
      onDone: (footprint) => onChange({ footprint }),
    });
  return (
    <div class="pair">
      <NumberField
        label="Storeys"
        min={1}
        max={300}
        value={proposal.storeys}
        onChange={(storeys) => onChange({ storeys: storeys && Math.round(storeys), height: null })}
      />
      <NumberField
        label="Or height"
        unit="m"
        min={1}
        max={1000}
        value={proposal.height}
        onChange={(height) => onChange({ height, storeys: null })}
      />
      <NumberField
        label="Storey height"
        unit="m"
        placeholder="3"
        value={proposal.storeyHeight}
        onChange={(storeyHeight) => onChange({ storeyHeight })}
      />
      <ChoiceField
        label="Roof"
        value={roof}
        options={["flat", "gable", "hip", "shed"].map(spelled)}
        onChange={(form) => onChange({ roof: form })}
      />
      {roof !== "flat" && (
        <NumberField
          label="Pitch"
          unit="°"
          placeholder={roof === "shed" ? "15" : "35"}
          value={proposal.pitch}
          onChange={(pitch) => onChange({ pitch })}
        />
      )}
      <Button onClick={redraw}>Redraw</Button>
    </div>
  );
}

function Uploaded({ proposal, built, sketch, onChange }: BuildingFormProps) {
  const move = () =>
    sketch.begin({
      shape: "point",
      hint: "Click where the model's middle goes.",
      onDone: ([position]) => onChange({ position }),
    });
  return (
    <div class="pair">
      {!built?.placed && (
        <>
          <ChoiceField
            label="Unit"
            value={proposal.unit ?? "m"}
            options={UNITS}
            onChange={(unit) => onChange({ unit })}
          />
          <ChoiceField
            label="Up axis"
            value={proposal.upAxis ?? ""}
            options={[
              ["", "As usual"],
              ["y", "Y"],
              ["z", "Z"],
            ]}
            onChange={(axis) => onChange({ upAxis: axis || null })}
          />
        </>
      )}
      <NumberField
        label="Rotation"
        unit="°"
        placeholder="0"
        value={proposal.rotation}
        onChange={(rotation) => onChange({ rotation })}
      />
      <NumberField
        label="Raise by"
        unit="m"
        placeholder="0"
        value={proposal.lift}
        onChange={(lift) => onChange({ lift })}
      />
      <Button onClick={move}>Move</Button>
    </div>
  );
}

/** One proposed building: its controls and its measures. */
export function BuildingForm(props: BuildingFormProps) {
  const { proposal, built, onChange, onRemove } = props;
  return (
    <section class="proposal stack" aria-label={proposal.name}>
      <div class="row name-form">
        <Field label="Name">
          <input
            key={proposal.name}
            defaultValue={proposal.name}
            maxLength={200}
            onChange={(event) => onChange({ name: event.currentTarget.value.trim() })}
          />
        </Field>
        <IconButton label={`Remove ${proposal.name}`} onClick={onRemove}>
          <Trash2 />
        </IconButton>
      </div>
      {proposal.footprint && <Drawn {...props} />}
      {proposal.file && <Uploaded {...props} />}
      {built && (
        <p class="hint">
          {quantity(built.height, "m", 1)} high, footprint {quantity(built.footprintArea, "m²")}, floor area{" "}
          {quantity(built.floorArea, "m²")}, volume {quantity(built.volume, "m³")}
        </p>
      )}
    </section>
  );
}
