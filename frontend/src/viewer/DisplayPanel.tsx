import { COLOURINGS, colouringNamed, type ColouringName } from "../city/colouring";
import { Legend } from "../city/Legend";
import { Panel, Segmented } from "../ui";
import type { View } from "./link";

const LEVELS = [
  { label: "Outlines", hint: "each building's footprint" },
  { label: "Blocks", hint: "one height for each building" },
  { label: "Roofs", hint: "walls and roof faces" },
];

const COLOURS = [
  { value: "natural" as ColouringName, label: "Model" },
  ...Object.entries(COLOURINGS).map(([name, { label }]) => ({ value: name as ColouringName, label })),
];

interface DisplayPanelProps {
  /** The dataset's levels of detail, ascending. */
  lods: readonly number[];
  view: View;
  onChange: (change: View) => void;
  onClose: () => void;
}

export function DisplayPanel({ lods, view, onChange, onClose }: DisplayPanelProps) {
  const finest = lods.at(-1) ?? 0;
  const lod = Math.min(finest, view.lod ?? finest);
  const colour = view.colour ?? "natural";
  const colouring = colouringNamed(colour);
  return (
    <Panel title="Display" onClose={onClose}>
      <Segmented
        label="Detail"
        options={lods.map((value) => ({ value, label: LEVELS[value]?.label ?? `LoD ${value}` }))}
        value={lod}
        hint={`Level of detail ${lod}: ${LEVELS[lod]?.hint ?? "as it was delivered"}.`}
        onChange={(value) => onChange({ lod: value === finest ? undefined : value })}
      />
      <Segmented
        label="Colour"
        options={COLOURS}
        value={colour}
        hint={colouring ? undefined : "A model's colours, not those of the real buildings."}
        onChange={(value) => onChange({ colour: value })}
      />
      {colouring && <Legend colouring={colouring} />}
    </Panel>
  );
}
