import { apiUrl, messageOf } from "../../api/client";
import type { Api } from "../../api/types";
import { useGrowingList } from "../../api/useGrowingList";
import { t } from "../../i18n";
import { Button, Notice } from "../../ui";
import type { Consultation } from "../model";
import { dateAndTime } from "../words";

/** Who did what, newest first. */
export function Log({ consultation: { id, timeZone } }: { consultation: Consultation }) {
  const { value, error, more } = useGrowingList<Api["ConsultationLogEntry"]>(apiUrl`consultations/${id}/log`);
  return (
    <section class="card stack desk-card">
      <h2>{t("procedure.log")}</h2>
      {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
      {value?.length === 0 && <p class="hint">{t("procedure.logEmpty")}</p>}
      <ol class="dates">
        {value?.map(({ time, actor, deed }) => (
          <li key={time + deed}>
            <time dateTime={time}>
              {dateAndTime(time, timeZone)} · {actor || t("procedure.theServer")}
            </time>
            <span class="comment-text">{deed}</span>
          </li>
        ))}
      </ol>
      {more && <Button onClick={more}>{t("procedure.earlierEntries")}</Button>}
    </section>
  );
}
