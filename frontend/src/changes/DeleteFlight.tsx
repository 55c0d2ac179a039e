import { request } from "../api/client";
import { t } from "../i18n";
import { Button, Dialog, Facts, Notice, quantity, useAction } from "../ui";
import type { Flight } from "./model";

interface DeleteFlightProps {
  url: string;
  flight: Flight;
  onDeleted: () => void;
  onClose: () => void;
}

/** Names all that goes with a flight, and deletes it. */
export function DeleteFlight({ url, flight, onDeleted, onClose }: DeleteFlightProps) {
  const action = useAction(() => {
    onClose();
    onDeleted();
  });
  return (
    <Dialog title={t("Delete “{name}”?", { name: flight.name })} onClose={onClose}>
      <p>{t("Its trajectories and all that is listed here are removed for good. The revisions that it made stay.")}</p>
      <Facts
        facts={[
          [t("Files of points"), quantity(flight.chunks)],
          [t("Changes"), quantity(flight.changes.length)],
          [t("Decisions on them"), quantity(flight.changes.filter(({ state }) => state !== "open").length)],
        ]}
      />
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button onClick={onClose}>{t("Keep it")}</Button>
        <Button
          kind="danger"
          disabled={action.busy}
          onClick={() => action.run(() => request(url, { method: "DELETE" }))}
        >
          {t("Delete for good")}
        </Button>
      </div>
    </Dialog>
  );
}
