import { apiUrl } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { locale, t } from "../i18n";
import { Badge, Facts, quantity, type Fact } from "../ui";

type Roof = Api["CadastreSolarRoof"];

function faceFact({ slope, azimuth, label, kwp }: Roof["faces"][number]): Fact {
  const name =
    typeof azimuth !== "number" || slope < 5
      ? t("solar.flatFace")
      : t("solar.pitchedFace", { sector: String(Math.round(azimuth / 45) % 8), slope });
  return [name, `${quantity(kwp, "kWp", 1)} · ${label}`];
}

/** What the published solar cadastre says of a building; nothing if there is none. */
export function BuildingSolar({ dataset, building }: { dataset: string; building: string }) {
  const roof = useResource<Roof | undefined>(apiUrl`datasets/${dataset}/solar-cadastre/buildings/${building}`).value;
  if (!roof) return null;
  const title = t("solar.thisRoof");
  const totals: Fact[] = [
    [t("solar.usableArea"), quantity(roof.usableArea, "m²")],
    [t("solar.power"), quantity(roof.kwp, "kWp", 1)],
  ];
  if (typeof roof.kwh === "number") totals.push([t("solar.yearly"), quantity(Math.round(roof.kwh / 10) * 10, "kWh")]);
  return (
    <section class="stack" aria-label={title}>
      <div class="row">
        <strong>{title}</strong>
        <Badge tone={roof.suitability === "unsuitable" ? "warning" : "good"}>{roof.label}</Badge>
      </div>
      {roof.faces.length > 0 && (
        <>
          <Facts facts={totals} />
          <details>
            <summary>{t("viewer.roofFaces")}</summary>
            {roof.faces.map((face, index) => (
              <Facts key={index} facts={[faceFact(face)]} />
            ))}
          </details>
        </>
      )}
      <p class="hint">{t("solar.estimate", { date: new Date(roof.computed).toLocaleDateString(locale) })}</p>
    </section>
  );
}
