import type { Dataset } from "../api/datasets";
import { KEYS_HELP } from "../city/keys";
import { Facts, Notice, Panel, quantity } from "../ui";

export function AboutPanel({ dataset, onClose }: { dataset: Dataset; onClose: () => void }) {
  return (
    <Panel title="About this model" onClose={onClose}>
      {dataset.generated && (
        <Notice>
          This town does not exist. It was generated, scanned by a simulated laser, and reconstructed like a real
          survey.
        </Notice>
      )}
      <Facts
        facts={[
          ["Buildings", quantity(dataset.buildings)],
          ["Coordinate system", dataset.crs ?? "Unknown"],
          ["Time zone", dataset.timeZone ?? "Unknown"],
        ]}
      />
      {dataset.notes.map((note) => (
        <Notice key={note} tone="neutral">
          {note}
        </Notice>
      ))}
      <div>
        <h3>Getting around</h3>
        <p>Drag to move, and scroll or pinch to zoom. Drag with the right button or two fingers to turn and tilt.</p>
      </div>
      <div>
        <h3>With the keyboard</h3>
        <p>{KEYS_HELP}</p>
      </div>
      <p class="hint">
        Made with Ridgeline and drawn by CesiumJS. <a href="admin">Manage data</a>
      </p>
    </Panel>
  );
}
