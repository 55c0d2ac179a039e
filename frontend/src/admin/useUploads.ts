import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, apiUrl } from "../api/client";
import { authorization } from "../api/token";
import { t } from "../i18n";
import { fileSize } from "./sizes";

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
    return t("{name} has {size}, and the limit is {maxBytes}. Copy it to the server, and name its folder.", {
      name: file.name,
      size: fileSize(file.size),
      maxBytes: fileSize(maxBytes),
    });
  }
  if (earlier.some(({ name }) => name === file.name)) {
    return t("Two files are called {name}, and only the first was sent. Rename the other, and add it.", {
      name: file.name,
    });
  }
  return undefined;
}

/** XMLHttpRequest, since fetch does not report an upload's progress. The browser streams the file from the disk. */
function send({ dataset, file }: Upload, onSent: (bytes: number) => void, onEnd: (error?: string) => void) {
  const call = new XMLHttpRequest();
  call.open("PUT", apiUrl`datasets/${dataset}/files/${file.name}`);
  const headers = { ...authorization(), "Content-Type": "application/octet-stream" };
  for (const [name, value] of Object.entries(headers)) call.setRequestHeader(name, value);
  call.upload.onprogress = (event) => onSent(event.loaded);
  call.onload = () => onEnd(call.status < 300 ? undefined : ApiError.of(call.status, call.responseText).message);
  call.onerror = () => onEnd(t("{name} did not arrive. Check your connection, then try again.", { name: file.name }));
  call.send(file);
  return call;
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
    const call = send(
      upload,
      (sent) => update({ sent }),
      (error) => (error === undefined ? dismiss(upload) : update({ error })),
    );
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => {
      removeEventListener("beforeunload", askFirst);
      call.abort();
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
