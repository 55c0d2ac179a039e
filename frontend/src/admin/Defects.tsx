import { useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import type { Dataset } from "../api/datasets";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { useBuildingNames } from "../api/useBuildingNames";
import { t } from "../i18n";
import { Button, Notice, BuildingName } from "../ui";

const PAGE = 10;

/** The imported buildings whose geometry is faulty, each with a link to it in the viewer. */
export function Defects({ dataset }: { dataset: Dataset }) {
  const [offset, setOffset] = useState(0);
  const total = dataset.defects;
  const page = useResource<Api["Defect"][]>(apiUrl`datasets/${dataset.id}/defects?offset=${offset}&limit=${PAGE}`);
  const names = useBuildingNames(dataset.id, page.value?.map(({ building }) => building) ?? []);

  return (
    <section class="card stack admin-card">
      <h3>{t("admin.faultyGeometry", { total: t("common.buildingCount", { count: total }) })}</h3>
      <p class="hint">{t("admin.theyShownExported")}</p>
      {page.error !== undefined && <Notice tone="danger">{messageOf(page.error)}</Notice>}
      <div class="file-table" role="region" aria-label={t("admin.faultyBuildings")} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>{t("common.building")}</th>
              <th>{t("admin.fault")}</th>
            </tr>
          </thead>
          <tbody>
            {page.value?.map(({ building, fault }) => (
              <tr key={building}>
                <td class="file-name">
                  <a
                    href={`./?${new URLSearchParams({ dataset: dataset.id, building })}`}
                    target="_blank"
                    rel="noopener"
                  >
                    <BuildingName id={building} address={names.get(building)} />
                  </a>
                </td>
                <td class="fault">{fault}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {total > PAGE && (
        <div class="row">
          <Button disabled={offset === 0} onClick={() => setOffset(offset - PAGE)}>
            {t("admin.previous")}
          </Button>
          <Button disabled={offset + PAGE >= total} onClick={() => setOffset(offset + PAGE)}>
            {t("admin.next")}
          </Button>
          <span class="hint">{t("admin.to", { offset: offset + 1, total: Math.min(total, offset + PAGE) })}</span>
        </div>
      )}
    </section>
  );
}
