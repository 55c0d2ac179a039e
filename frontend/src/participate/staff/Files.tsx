import type { Consultation } from "../model";
import { Addresses } from "./Addresses";
import { Codes } from "./Codes";
import { Documents } from "./Documents";

/** What goes in and out as files: documents, voting codes and addresses. */
export function Files({ consultation, onChanged }: { consultation: Consultation; onChanged: () => void }) {
  return (
    <>
      <Documents consultation={consultation} onChanged={onChanged} />
      {consultation.content.voting === "code" && <Codes id={consultation.id} />}
      <Addresses dataset={consultation.dataset} />
    </>
  );
}
