import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { fileSize } from "../ui";
import { sendFile } from "./sendFile";

/** A file that is waiting, on its way, or has failed. It leaves the list when it has arrived. */
export interface Upload {
  key: number;
  dataset: string;
  file: File;
  sent: number;
  error?: string;
  /** It was never sent, and sending it again would not help. */
  refused: boolean;
}

export interface Uploads {
  maxBytes: number;
  of: (dataset: string) => Upload[];
  add: (dataset: string, files: File[]) => void;
  /** Cancels an upload, or forgets a failed one. */
  dismiss: (upload: Upload) => void;
}

function refusal(file: File, earlier: File[], maxBytes: number): string | undefined {
  if (file.size > maxBytes) {
    return t("admin.limitCopyServer", {
      name: file.name,
      size: fileSize(file.size),
      maxBytes: fileSize(maxBytes),
    });
  }
  if (earlier.some(({ name }) => name === file.name)) {
    return t("admin.twoFilesCalled", {
      name: file.name,
    });
  }
  return undefined;
}

/** Sends files one after another, whichever dataset is being looked at. */
export function useUploads(maxBytes: number): Uploads {
  const [queue, setQueue] = useState<Upload[]>([]);
  const nextKey = useRef(0);
  const dismiss = ({ key }: Upload) => setQueue((all) => all.filter((one) => one.key !== key));

  const active = queue.find(({ error }) => error === undefined);
  const activeKey = active?.key;
  const latest = useRef(active);
  latest.current = active;
  useEffect(() => {
    const upload = latest.current;
    if (!upload) return;
    const update = (change: Partial<Upload>) =>
      setQueue((all) => all.map((one) => (one.key === upload.key ? { ...one, ...change } : one)));
    const abort = new AbortController();
    sendFile(upload.dataset, upload.file, { signal: abort.signal, onSent: (sent) => update({ sent }) }).then(
      () => dismiss(upload),
      (error: unknown) => update({ error: messageOf(error) }),
    );
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => {
      removeEventListener("beforeunload", askFirst);
      abort.abort();
    };
  }, [activeKey]);

  return {
    maxBytes,
    of: (dataset) => queue.filter((upload) => upload.dataset === dataset),
    add: (dataset, files) => {
      const added = files.map((file, index) => {
        const error = refusal(file, files.slice(0, index), maxBytes);
        return { key: nextKey.current++, dataset, file, sent: 0, error, refused: error !== undefined };
      });
      setQueue((all) => [...all, ...added]);
    },
    dismiss,
  };
}
