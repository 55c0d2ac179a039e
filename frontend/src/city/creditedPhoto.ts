/** A photograph of the city with its credits along the bottom. */
export async function creditedPhoto(photo: Blob, credits: readonly string[]): Promise<Blob> {
  if (credits.length === 0) return photo;
  const picture = await createImageBitmap(photo);
  const { width, height } = picture;
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext("2d");
  if (!pen) return photo;
  const size = Math.max(10, Math.max(width, height) / 150);
  const text = credits.join(" · ");
  pen.drawImage(picture, 0, 0);
  picture.close();
  pen.font = `${size}px Inter, sans-serif`;
  const length = Math.min(width - size, pen.measureText(text).width);
  pen.fillStyle = "#fffdf9cc";
  pen.fillRect(width - length - size, height - 1.6 * size, length + size, 1.6 * size);
  pen.fillStyle = "#25292e";
  pen.fillText(text, width - length - size / 2, height - 0.45 * size, length);
  return canvas.convertToBlob();
}
