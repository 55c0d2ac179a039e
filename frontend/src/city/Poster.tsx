import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { Picture } from "../ui";

/** The server's picture of the city, which fills the window until the browser has drawn its own. */
export function Poster({ dataset, over }: { dataset: string; over: boolean }) {
  const [failed, setFailed] = useState(false);
  return failed ? null : (
    <Picture
      class={over ? "poster over" : "poster"}
      src={apiUrl`datasets/${dataset}/poster.jpg`}
      alt=""
      fetchpriority="high"
      onError={() => setFailed(true)}
    />
  );
}
