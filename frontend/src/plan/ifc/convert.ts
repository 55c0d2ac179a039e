import { t } from "../../i18n";
import { MOST_BYTES } from "./architecture";
import type { Answer } from "./worker";

/** Enough for a file's first words, and for the list at the end of an archive. */
const GLANCE = 65_536;

async function isIfc(file: File): Promise<boolean> {
  const head = await file.slice(0, GLANCE).text();
  return head.startsWith("PK")
    ? /\.ifc(?![a-z])/i.test(head.slice(0, 300) + (await file.slice(-GLANCE).text()))
    : /^\s*ISO-10303-21/.test(head);
}

function explain(fault: Exclude<Answer, Blob>, name: string): string {
  return {
    noIfc: t("ifc.archiveWithout", { name }),
    severalIfc: t("ifc.archiveSeveral", { name }),
    cutOff: t("ifc.cutOff", { name }),
    schema: t("ifc.otherSchema", { name }),
    empty: t("ifc.noBuilding", { name }),
    tooLarge: t("ifc.tooLarge", { name, megabytes: MOST_BYTES / 1e6 }),
    unreadable: t("ifc.unreadable", { name }),
    offline: t("common.unreachable"),
  }[fault];
}

/** A file as the server takes it: IFC becomes glTF, in a worker that is loaded only now, and any other stays as it is. */
export async function uploadable(file: File): Promise<File> {
  if (!(await isIfc(file))) return file;
  if (file.size > MOST_BYTES) throw new Error(explain("tooLarge", file.name));
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const answer = await new Promise<Answer>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
    worker.onerror = (event) => resolve(event instanceof ErrorEvent ? "unreadable" : "offline");
    worker.postMessage(file);
  });
  worker.terminate();
  if (typeof answer === "string") throw new Error(explain(answer, file.name));
  return new File([answer], file.name);
}
