import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { Button, Field, Notice } from "../ui";
import type { DatasetProps, Source } from "./model";
import { submitting, useAction } from "./useAction";

function crsHint({ needsCrs, crs }: Source): string {
  if (!needsCrs) return "The points name their own, and that one is used.";
  const advice = "The survey's publisher states the code, such as EPSG:25832.";
  return crs ? `The points name none. Check that ${crs} is theirs. ${advice}` : `The points name none. ${advice}`;
}

/** Asks for what the files leave unclear, and starts the import. */
export function ImportForm({ dataset, source, onChanged }: DatasetProps & { source: Source }) {
  const [typedCrs, setCrs] = useState<string>();
  const [chosenField, setField] = useState<string>();
  const action = useAction(onChanged);
  const crs = typedCrs ?? source.crs ?? "";
  const idField = [chosenField, source.idField].find((field) => field === "" || source.idFields.includes(field ?? ""));
  const start = () =>
    action.run(() =>
      request(apiUrl`datasets/${dataset.id}/import`, {
        method: "POST",
        body: { crs: source.needsCrs || typedCrs !== undefined ? crs : undefined, idField },
      }),
    );
  return (
    <form class="card stack admin-card" onSubmit={submitting(start)}>
      <h3>Make the buildings</h3>
      <div class="field-pair">
        <Field label="Coordinate system" hint={crsHint(source)}>
          <input
            required={source.needsCrs}
            spellcheck={false}
            placeholder="EPSG:25832"
            value={crs}
            onInput={(event) => setCrs(event.currentTarget.value)}
          />
        </Field>
        <Field label="Id field" hint="Tells the buildings apart. Ids are public, so choose nothing personal.">
          <select value={idField ?? ""} onChange={(event) => setField(event.currentTarget.value)}>
            {(source.needsIdField || source.idField === null) && <option value="">None: number the buildings</option>}
            {source.idFields.map((field) => (
              <option key={field} value={field}>
                {field}
              </option>
            ))}
          </select>
        </Field>
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" disabled={action.busy}>
          Start the import
        </Button>
      </div>
    </form>
  );
}
