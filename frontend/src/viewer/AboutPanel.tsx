import type { Dataset } from "../api/datasets";
import { KEYS_HELP } from "../city/keys";
import { t } from "../i18n";
import { Facts, Notice, Panel, quantity } from "../ui";

export function AboutPanel({ dataset, onClose }: { dataset: Dataset; onClose: () => void }) {
  return (
    <Panel title={t("viewer.aboutModel")} onClose={onClose}>
      {dataset.generated && <Notice>{t("viewer.townDoesNot")}</Notice>}
      <Facts
        facts={[
          [t("common.buildings"), quantity(dataset.buildings)],
          [t("common.coordinateSystem"), dataset.crs ?? t("viewer.unknown")],
          [t("common.timeZone"), dataset.timeZone ?? t("viewer.unknown")],
        ]}
      />
      {dataset.notes.map((note) => (
        <Notice key={note} tone="neutral">
          {note}
        </Notice>
      ))}
      <div>
        <h3>{t("viewer.gettingAround")}</h3>
        <p>{t("viewer.dragMoveScroll")}</p>
      </div>
      <div>
        <h3>{t("viewer.keyboard")}</h3>
        <p>{KEYS_HELP}</p>
      </div>
      <p class="hint">
        {t("viewer.madeRidgelineDrawn")} <a href="admin">{t("common.manageData")}</a>
      </p>
    </Panel>
  );
}
