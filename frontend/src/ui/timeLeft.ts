import { useRef } from "preact/hooks";

/** How far some work was at a moment, in milliseconds. */
export interface Reading {
  fraction: number;
  at: number;
}

/** At the pace between two readings; nothing until that pace means something. */
export function timeLeft(first: Reading, now: Reading): string | undefined {
  const done = now.fraction - first.fraction;
  if (now.at - first.at < 3000 || done <= 0 || now.fraction >= 1) return undefined;
  const seconds = Math.ceil((((now.at - first.at) / 1000) * (1 - now.fraction)) / done);
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

/** The time that a stage still needs. The count starts again with each stage. */
export function useTimeLeft(stage: string, fraction: number | undefined): string | undefined {
  const first = useRef<Reading & { stage: string }>();
  if (fraction === undefined) return undefined;
  const now = { fraction, at: performance.now(), stage };
  if (first.current?.stage !== stage || fraction < first.current.fraction) first.current = now;
  return timeLeft(first.current, now);
}
