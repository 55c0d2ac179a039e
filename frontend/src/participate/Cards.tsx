import { ArrowRight } from "lucide-preact";
import { apiUrl } from "../api/client";
import { useResource } from "../api/useResource";
import { languageOf, say } from "../i18n/authored";
import type { Consultation } from "./model";
import { Pager, useOffset } from "./Pager";
import { Status } from "./Status";

const PAGE = 20;

/** The page of the consultations that the address names, and one more if there is a next page. */
export function useConsultations(drafts: boolean, wanted = true) {
  const offset = useOffset();
  return useResource<Consultation[]>(
    wanted ? apiUrl`consultations?drafts=${String(drafts)}&offset=${offset}&limit=${PAGE + 1}` : undefined,
  );
}

export function Cards({ consultations, link }: { consultations: Consultation[]; link: (id: string) => string }) {
  return (
    <>
      <ul class="portal-cards">
        {consultations.slice(0, PAGE).map((consultation) => (
          <li key={consultation.id} class="card stack">
            <Status consultation={consultation} />
            <h2 lang={languageOf(consultation.content.title)}>
              <a href={link(consultation.id)}>
                {say(consultation.content.title)} <ArrowRight aria-hidden />
              </a>
            </h2>
            <p lang={languageOf(consultation.content.summary)}>{say(consultation.content.summary)}</p>
          </li>
        ))}
      </ul>
      <Pager size={PAGE} more={consultations.length > PAGE} />
    </>
  );
}
