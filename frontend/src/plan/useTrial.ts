import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, messageOf, request } from "../api/client";
import type { Api } from "../api/types";
import type { Design } from "./model";

type Answer = Api["TrialAnswer"];

export interface Trial {
  /** The latest answer, which may be about the design of a moment ago. */
  answer?: Answer;
  error?: string;
  busy: boolean;
}

/** Asks whom a design pushes below a rule. One question is under way at a time, and then only the latest is asked. */
export function useTrial(dataset: string, design: Design | undefined, rule: string | undefined): Trial {
  const question = design?.buildings.length ? JSON.stringify({ design, rule }) : undefined;
  const [last, setLast] = useState<{ question: string; answer?: Answer; error?: string }>();
  const asking = useRef(false);

  useEffect(() => {
    if (!question && last) setLast(undefined);
    if (!question || asking.current || question === last?.question) return;
    asking.current = true;
    void request<Answer>(apiUrl`datasets/${dataset}/trial`, { method: "PUT", body: JSON.parse(question) })
      .then(
        (answer) => ({ answer }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        asking.current = false;
        setLast({ question, ...outcome });
      });
  }, [dataset, question, last]);

  return question ? { answer: last?.answer, error: last?.error, busy: question !== last?.question } : { busy: false };
}
