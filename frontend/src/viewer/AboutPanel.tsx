import type { Dataset } from "../api/datasets";
import { KEYS_HELP } from "../city/keys";
import { t } from "../i18n";
import { Facts, Notice, Panel, quantity } from "../ui";

export function AboutPanel({ dataset, onClose }: { dataset: Dataset; onClose: () => void }) {
  return (
    <Panel title={t("About this model")} onClose={onClose}>
      {dataset.generated && (
        <Notice>
          {t(
            "This town does not exist. It was generated, scanned by a simulated laser, and reconstructed like a real survey.",
          )}
        </Notice>
      )}
      <Facts
        facts={[
          [t("Buildings"), quantity(dataset.buildings)],
          [t("Coordinate system"), dataset.crs ?? t("Unknown")],
          [t("Time zone"), dataset.timeZone ?? t("Unknown")],
        ]}
      />
      {dataset.notes.map((note) => (
        <Notice key={note} tone="neutral">
          {t(note)}
        </Notice>
      ))}
      <div>
        <h3>{t("Getting around")}</h3>
        <p>
          {t("Drag to move, and scroll or pinch to zoom. Drag with the right button or two fingers to turn and tilt.")}
        </p>
      </div>
      <div>
        <h3>{t("With the keyboard")}</h3>
        <p>{KEYS_HELP}</p>
      </div>
      <p class="hint">
        {t("Made with Ridgeline and drawn by CesiumJS.")} <a href="admin">{t("Manage data")}</a>
      </p>
    </Panel>
  );
}
