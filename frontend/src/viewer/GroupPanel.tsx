import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { nameOf } from "../city/detail";
import { useBuildingNames } from "../api/useBuildingNames";
import { t } from "../i18n";
import { Button, Notice, Panel, Progress, BuildingName } from "../ui";

const PAGE = 100;

interface GroupPanelProps {
  dataset: string;
  building: string;
  scale: number;
  onChoose: (building: string) => void;
  onClose: () => void;
  children: ComponentChildren;
}

/** The buildings that a picked terrace or block stands for. */
export function GroupPanel({ dataset, building, scale, onChoose, onClose, children }: GroupPanelProps) {
  const { value, error, reload } = useResource<Api["LevelGroup"]>(
    apiUrl`datasets/${dataset}/buildings/${building}/group?scale=${String(scale)}`,
  );
  const [shown, setShown] = useState(PAGE);
  const names = useBuildingNames(dataset, value?.buildings.slice(0, shown) ?? []);
  return (
    <Panel title={t("viewer.groupBuildings")} onClose={onClose}>
      {children}
      {value && (
        <>
          <p>
            {t("viewer.stands", {
              value: nameOf({ scale }),
              length: t("common.buildingCount", { count: value.buildings.length }),
            })}
          </p>
          <ul class="members">
            {value.buildings.slice(0, shown).map((id) => (
              <li key={id}>
                <Button kind="quiet" onClick={() => onChoose(id)}>
                  <BuildingName id={id} address={names.get(id)} />
                </Button>
              </li>
            ))}
          </ul>
          {value.buildings.length > shown && (
            <Button onClick={() => setShown(shown + PAGE)}>{t("viewer.showMore")}</Button>
          )}
        </>
      )}
      {!value && error === undefined && <Progress label={t("viewer.findingBuildings")} />}
      {error !== undefined && (
        <>
          <Notice tone="danger">{messageOf(error)}</Notice>
          <Button onClick={reload}>{t("common.tryAgain")}</Button>
        </>
      )}
    </Panel>
  );
}
