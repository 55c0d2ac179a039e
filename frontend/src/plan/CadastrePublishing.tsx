import { apiUrl, request } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Notice, useAction } from "../ui";

/** The kind of analysis that rates every roof of the city as it stands. */
export const CADASTRE = "solar-cadastre";

/** Shows a finished solar cadastre to the city's visitors, or withdraws it. */
export function CadastrePublishing({ dataset, analysis }: { dataset: string; analysis: string }) {
  const url = apiUrl`datasets/${dataset}/solar-cadastre`;
  const { value, reload } = useResource<Api["CadastrePublication"]>(url);
  const action = useAction(reload);
  const published = value?.analysis === analysis;
  const toggle = () =>
    action.run(() => request(url, published ? { method: "DELETE" } : { method: "PUT", body: { analysis } }));
  return (
    <div class="stack">
      <Button disabled={!value || action.busy} onClick={toggle}>
        {published ? t("solar.withdraw") : t("solar.publish")}
      </Button>
      {published && <Notice tone="good">{t("solar.published")}</Notice>}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}
