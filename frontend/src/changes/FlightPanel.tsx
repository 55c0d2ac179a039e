import { Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import { apiUrl, download, request } from "../api/client";
import { t } from "../i18n";
import { Button, ChoiceField, Notice, Progress, TextField, useAction, useUnsaved } from "../ui";
import { DeleteFlight } from "./DeleteFlight";
import { sendFiles, type Flight } from "./model";

interface FlightPanelProps {
  dataset: string;
  flights: readonly Pick<Flight, "id" | "name">[];
  flight?: Flight;
  /** Hears "" for a new flight, and nothing for the newest. */
  onPick: (id: string | undefined) => void;
  onSent: () => void;
}

/** Takes a flight's files, and tells how its comparison stands. */
export function FlightPanel({ dataset, flights, flight, onPick, onSent }: FlightPanelProps) {
  const action = useAction();
  const [settings, setSettings] = useUnsaved<{ before?: string; area?: string }>(`flight.${dataset}`);
  const { before = "", area = "" } = settings ?? {};
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [isDeleting, setDeleting] = useState(false);
  const url = apiUrl`datasets/${dataset}/flights`;
  const add = (files: File[]) =>
    action.run(async () => {
      const { id } =
        flight ??
        (await request<Flight>(url, {
          method: "POST",
          body: { before, area: area.match(/-?\d+(\.\d+)?/g)?.map(Number) },
        }));
      onPick(id);
      setSettings(undefined);
      setLeftOut(await sendFiles(dataset, id, files, onSent));
    });

  return (
    <>
      {flights.length > 0 && (
        <ChoiceField
          label={t("changes.flight")}
          value={flight?.id ?? ""}
          options={[...flights.map(({ id, name }) => [id, name] as const), ["", t("changes.newFlight")]]}
          onChange={onPick}
        />
      )}
      {!flight && (
        <>
          <p class="hint">{t("changes.addLaterSurveys")}</p>
          <details>
            <summary>{t("common.moreSettings")}</summary>
            <TextField
              label={t("changes.earlierSurvey")}
              hint={t("changes.folderServerDefault")}
              spellcheck={false}
              value={before}
              onText={(text) => setSettings({ area, before: text })}
            />
            <TextField
              label={t("changes.areaCompare")}
              hint={t("changes.westSouthEast")}
              spellcheck={false}
              value={area}
              onText={(text) => setSettings({ before, area: text })}
            />
          </details>
        </>
      )}
      <label class="button plain file-button">
        <Upload /> {t("changes.addFlightsFiles")}
        <input
          type="file"
          multiple
          class="visually-hidden"
          disabled={action.busy}
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.length) add([...currentTarget.files]);
            currentTarget.value = "";
          }}
        />
      </label>
      {(action.busy || flight?.working) && (
        <Progress
          label={t("changes.comparing")}
          fraction={flight?.compared && flight.compared < flight.chunks ? flight.compared / flight.chunks : undefined}
        />
      )}
      {[action.error, ...(flight?.problems ?? [])].map(
        (problem) =>
          problem && (
            <Notice key={problem} tone="danger">
              {problem}
            </Notice>
          ),
      )}
      {leftOut.map((reason) => (
        <Notice key={reason} tone="warning">
          {reason}
        </Notice>
      ))}
      {flight && isDeleting && (
        <DeleteFlight
          url={`${url}/${flight.id}`}
          flight={flight}
          onDeleted={() => onPick("")}
          onClose={() => setDeleting(false)}
        />
      )}
      {flight && (
        <details>
          <summary>{t("common.methodAssumptions")}</summary>
          <div class="stack">
            {flight.notes.map((note) => (
              <p key={note} class="hint">
                {note}
              </p>
            ))}
            <div class="row">
              <Button onClick={() => action.run(() => download(`${url}/${flight.id}/export`, true))}>GeoJSON</Button>
              <Button kind="danger" onClick={() => setDeleting(true)}>
                {t("changes.deleteFlight")}
              </Button>
            </div>
          </div>
        </details>
      )}
    </>
  );
}
