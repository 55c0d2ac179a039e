import { useEffect, useState } from "preact/hooks";
import type { Api } from "../api/types";
import { HeldChanges } from "../datasets/HeldChanges";
import { apiUrl } from "../api/client";
import type { Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { COLOURINGS } from "../city/colouring";

import { useBuildingNames } from "../api/useBuildingNames";
import { t } from "../i18n";
import { Badge, Button, changeQuery, EmptyState, ErrorState, quantity, useQuery, BuildingName } from "../ui";
import { Repair } from "./Repair";

type Queue = Api["EditorQueuePage"];

const PAGE = 50;

/** The queue of buildings, and the one that is being repaired. */
export function EditPage({ dataset }: { dataset: string }) {
  const [text, setText] = useState("");
  const [offset, setOffset] = useState(0);
  const chosen = useQuery().building;
  const state = useResource<Dataset>(apiUrl`datasets/${dataset}`);
  const { value, error, reload } = useResource<Queue>(
    apiUrl`datasets/${dataset}/editor/queue?q=${text}&offset=${offset}&limit=${PAGE}`,
  );
  const names = useBuildingNames(dataset, value?.buildings.map(({ id }) => id) ?? []);
  const first = value?.buildings[0]?.id;
  useEffect(() => {
    if (chosen === undefined) changeQuery({ building: first }, "replace");
  }, [chosen, first]);
  const revised = () => {
    reload();
    state.reload();
  };
  return (
    <>
      <section class="studio-list card stack" aria-label={t("edit.worstFitFirst")}>
        {state.value && <HeldChanges dataset={state.value} onChanged={state.reload} />}
        <h2>{t("edit.worstFitFirst")}</h2>
        <input
          class="input"
          type="search"
          aria-label={t("edit.findBuilding")}
          placeholder={t("edit.findBuilding")}
          maxLength={200}
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setOffset(0);
          }}
        />
        {error !== undefined && <ErrorState title={t("common.serverDidNot")} error={error} onRetry={reload} />}
        {value?.total === 0 && <p class="hint">{t("common.noBuildingMatches")}</p>}
        <ul>
          {value?.buildings.map(({ id, rmse, edited }) => (
            <li key={id}>
              <button type="button" aria-current={id === chosen} onClick={() => changeQuery({ building: id })}>
                <span
                  class="edit-mark"
                  style={{ background: COLOURINGS.fit.swatchOf({ rmse: rmse ?? undefined }).colour }}
                />
                <span class="studio-name" title={id}>
                  <BuildingName id={id} address={names.get(id)} />
                </span>
                {edited && <Badge tone="info">{t("edit.edited")}</Badge>}
                {typeof rmse === "number" && quantity(rmse, "m", 2)}
              </button>
            </li>
          ))}
        </ul>
        <div class="row spread" data-repeats>
          {offset > 0 && <Button onClick={() => setOffset(offset - PAGE)}>{t("edit.worseFits")}</Button>}
          {offset + PAGE < (value?.total ?? 0) && (
            <Button onClick={() => setOffset(offset + PAGE)}>{t("edit.betterFits")}</Button>
          )}
        </div>
      </section>
      {chosen === undefined ? (
        <EmptyState title={t("edit.chooseBuilding")} />
      ) : (
        <Repair key={chosen} dataset={dataset} building={chosen} onRevised={revised} />
      )}
    </>
  );
}
