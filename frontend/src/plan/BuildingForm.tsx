import { Trash2 } from "lucide-preact";
import { t } from "../i18n";
import { Badge, Button, Field, IconButton, quantity } from "../ui";
import { ChoiceField, NumberField, spelled } from "./inputs";
import type { Built, Proposal } from "./model";
import type { Sketch } from "./useSketch";

interface BuildingFormProps {
  proposal: Proposal;
  built?: Built;
  /** Whether the server has not taken it as it is shown. */
  refused: boolean;
  sketch: Sketch;
  onChange: (change: Partial<Proposal>) => void;
  onRemove: () => void;
}

const UNITS = [
  ["m", t("Metres")],
  ["cm", t("Centimetres")],
  ["mm", t("Millimetres")],
  ["ft", t("Feet")],
  ["in", t("Inches")],
] as const;

function Drawn({ proposal, sketch, onChange }: BuildingFormProps) {
  const roof = proposal.roof ?? "flat";
  const redraw = () =>
    sketch.begin({
      shape: "area",
      hint: t("Click the footprint's corners."),
      onDone: (footprint) => onChange({ footprint }),
    });
  return (
    <div class="pair">
      <NumberField
        label={t("Storeys")}
        min={1}
        max={300}
        value={proposal.storeys}
        onChange={(storeys) => onChange({ storeys: storeys && Math.round(storeys), height: null })}
      />
      <NumberField
        label={t("Or height")}
        unit="m"
        min={1}
        max={1000}
        value={proposal.height}
        onChange={(height) => onChange({ height, storeys: null })}
      />
      <NumberField
        label={t("Storey height")}
        unit="m"
        placeholder="3"
        value={proposal.storeyHeight}
        onChange={(storeyHeight) => onChange({ storeyHeight })}
      />
      <ChoiceField
        label={t("Roof")}
        value={roof}
        options={["flat", "gable", "hip", "shed"].map(spelled)}
        onChange={(form) => onChange({ roof: form })}
      />
      {roof !== "flat" && (
        <NumberField
          label={t("Pitch")}
          unit="°"
          placeholder={roof === "shed" ? "15" : "35"}
          value={proposal.pitch}
          onChange={(pitch) => onChange({ pitch })}
        />
      )}
      <Button onClick={redraw}>{t("Redraw")}</Button>
    </div>
  );
}

function Uploaded({ proposal, built, sketch, onChange }: BuildingFormProps) {
  const move = () =>
    sketch.begin({
      shape: "point",
      hint: t("Click where the model's middle goes."),
      onDone: ([position]) => onChange({ position }),
    });
  return (
    <div class="pair">
      {!built?.placed && (
        <>
          <ChoiceField
            label={t("Unit")}
            value={proposal.unit ?? "m"}
            options={UNITS}
            onChange={(unit) => onChange({ unit })}
          />
          <ChoiceField
            label={t("Up axis")}
            value={proposal.upAxis ?? ""}
            options={[
              ["", t("As usual")],
              ["y", "Y"],
              ["z", "Z"],
            ]}
            onChange={(axis) => onChange({ upAxis: axis || null })}
          />
        </>
      )}
      <NumberField
        label={t("Rotation")}
        unit="°"
        placeholder="0"
        value={proposal.rotation}
        onChange={(rotation) => onChange({ rotation })}
      />
      <NumberField
        label={t("Raise by")}
        unit="m"
        placeholder="0"
        value={proposal.lift}
        onChange={(lift) => onChange({ lift })}
      />
      <Button onClick={move}>{t("Move")}</Button>
    </div>
  );
}

/** One proposed building: its controls and its measures. */
export function BuildingForm(props: BuildingFormProps) {
  const { proposal, built, refused, onChange, onRemove } = props;
  return (
    <section class="proposal stack" aria-label={proposal.name}>
      <div class="row name-form">
        <Field label={t("Name")}>
          <input
            key={proposal.name}
            defaultValue={proposal.name}
            maxLength={200}
            onChange={({ currentTarget }) => {
              const name = currentTarget.value.trim();
              currentTarget.value = proposal.name;
              if (name) onChange({ name });
            }}
          />
        </Field>
        <IconButton label={t("Remove {name}", { name: proposal.name })} onClick={onRemove}>
          <Trash2 />
        </IconButton>
      </div>
      {proposal.footprint && <Drawn {...props} />}
      {proposal.file && <Uploaded {...props} />}
      {refused && (
        <p>
          <Badge tone="danger">{t("Not saved")}</Badge>
        </p>
      )}
      {built && !refused && (
        <p class="hint">
          {t("{height} high, footprint {footprintArea}, floor area {floorArea}, volume {volume}", {
            height: quantity(built.height, "m", 1),
            footprintArea: quantity(built.footprintArea, "m²"),
            floorArea: quantity(built.floorArea, "m²"),
            volume: quantity(built.volume, "m³"),
          })}
        </p>
      )}
    </section>
  );
}
