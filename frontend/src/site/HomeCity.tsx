import { apiUrl, request } from "../api/client";
import { isReady, type Dataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Field, useAction } from "../ui";

/** The administrator's choice of the dataset that the public pages open on. */
export function HomeCity() {
  const { value = [], reload } = useResource<Dataset[]>(apiUrl`datasets`);
  const action = useAction(reload);
  const offered = value.filter((dataset) => dataset.published && isReady(dataset));
  if (offered.length === 0) return null;
  return (
    <Field label={t("site.cityStartPage")} hint={t("site.laterImportDoes")} error={action.error}>
      <select
        disabled={action.busy}
        value={offered.find(({ home }) => home)?.id}
        onChange={({ currentTarget: { value: dataset } }) =>
          action.run(() => request(apiUrl`site/home`, { method: "PUT", body: { dataset } }))
        }
      >
        {offered.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}
