import type { Api } from "../api/types";
import { t } from "../i18n";
import { quantity } from "../ui";

/** The storeys of an architect's model, from the top down. */
export function Storeys({ storeys }: { storeys: readonly Api["ArchitectureStorey"][] }) {
  return (
    <table class="storeys" aria-label={t("plan.storeys")}>
      <thead>
        <tr>
          <th scope="col">{t("analysis.storey")}</th>
          <th scope="col">{t("ifc.grossArea")}</th>
          <th scope="col">{t("ifc.rooms")}</th>
          <th scope="col">{t("analysis.windows")}</th>
        </tr>
      </thead>
      <tbody>
        {storeys.toReversed().map(({ name, elevation, grossArea, rooms, roomArea, windows }, index) => (
          <tr key={index}>
            <th scope="row">
              {name} <span class="hint">{quantity(elevation, "m", 1)}</span>
            </th>
            <td>{quantity(grossArea, "m²")}</td>
            <td>
              {rooms} {rooms > 0 && <span class="hint">{quantity(roomArea, "m²")}</span>}
            </td>
            <td>{windows}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
