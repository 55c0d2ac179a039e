import { Download, Maximize } from "lucide-preact";
import { apiUrl, download } from "../../api/client";
import { language, t } from "../../i18n";
import { Button, Notice, useAction } from "../../ui";
import { tableLink } from "../table/atTable";

/** For those who pass the site, or come to an exhibition. */
export function OnSite({ id }: { id: string }) {
  const action = useAction();
  return (
    <section class="card stack desk-card">
      <h2>{t("procedure.onSite")}</h2>
      <p class="hint">{t("procedure.posterHint", { address: location.host })}</p>
      <div class="row">
        <Button
          aria-disabled={action.busy}
          onClick={() => action.run(() => download(apiUrl`consultations/${id}/poster?lang=${language}`, true))}
        >
          <Download aria-hidden />
          {t("procedure.poster")}
        </Button>
      </div>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <p class="hint">{t("procedure.tableHint")}</p>
      <div class="row">
        <a class="button" href={tableLink(id, language)}>
          <Maximize aria-hidden />
          {t("procedure.touchTable")}
        </a>
      </div>
    </section>
  );
}
