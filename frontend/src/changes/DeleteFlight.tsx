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
    <Dialog title={t("common.delete", { name: flight.name })} onClose={onClose}>
      <p>{t("changes.trajectoriesAllListed")}</p>
      <Facts
        facts={[
          [t("changes.filesPoints"), quantity(flight.chunks)],
          [t("changes.changes"), quantity(flight.changes.length)],
          [t("changes.decisionsThem"), quantity(flight.changes.filter(({ state }) => state !== "open").length)],
        ]}
      />
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button onClick={onClose}>{t("common.keep")}</Button>
        <Button
          kind="danger"
          disabled={action.busy}
          onClick={() => action.run(() => request(url, { method: "DELETE" }))}
        >
          {t("common.deleteGood")}
        </Button>
      </div>
    </Dialog>
  );
}
