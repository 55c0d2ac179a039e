import type { ImgHTMLAttributes } from "preact";
import { adminToken } from "../api/token";
import { usePicture } from "../api/usePicture";

/** A picture from the API. An image sends a session's cookie by itself, but not the administrator's token. */
export function Picture({ src, ...rest }: ImgHTMLAttributes & { src: string; alt: string }) {
  const byToken = adminToken() !== undefined;
  const { source } = usePicture(byToken ? src : undefined);
  return <img src={byToken ? source : src} {...rest} />;
}
