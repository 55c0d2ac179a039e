import type { Consultation } from "../model";
import { Addresses } from "./Addresses";
import { Codes } from "./Codes";
import { Documents } from "./Documents";
import { OnSite } from "./OnSite";
import { PlanFiles } from "./PlanFiles";

/** What goes in and out as files: documents, the plan and its studies, the poster, voting codes and addresses. */
export function Files({ consultation, onChanged }: { consultation: Consultation; onChanged: () => void }) {
  return (
    <>
      <Documents consultation={consultation} onChanged={onChanged} />
      <PlanFiles consultation={consultation} />
      <OnSite id={consultation.id} />
      {consultation.content.voting === "code" && <Codes id={consultation.id} />}
      <Addresses dataset={consultation.dataset} />
    </>
  );
}
