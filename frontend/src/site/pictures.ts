import { send } from "../api/client";
import { t } from "../i18n";

/**
 * Draws any picture that the browser can open anew, at most `longest` pixels wide and high. That also turns a
 * photo upright, drops its place and camera data, and makes an SVG harmless.
 */
export async function redrawn(file: Blob, longest: number, type: "image/png" | "image/jpeg"): Promise<Blob> {
  const unreadable = new Error(t("site.pictureCannotRead"));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode().catch(() => Promise.reject(unreadable));
    const [width, height] = [image.naturalWidth || longest, image.naturalHeight || longest];
    const scale = Math.min(file.type === "image/svg+xml" ? Infinity : 1, longest / Math.max(width, height));
    const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
    const context = canvas.getContext("2d");
    if (!context) throw unreadable;
    context.fillStyle = type === "image/jpeg" ? "white" : "transparent";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type, quality: 0.85 });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function sendPicture<T>(method: "PUT" | "POST", url: string, picture: Blob): Promise<T> {
  return (await (await send(url, { method, body: picture })).json()) as T;
}
