/** Writes the credits along the bottom of a picture of the city. */
export function writeCredits(pen: OffscreenCanvasRenderingContext2D, credits: readonly string[]): void {
  if (credits.length === 0) return;
  const { width, height } = pen.canvas;
  const size = Math.max(10, Math.max(width, height) / 150);
  const text = credits.join(" · ");
  pen.font = `${size}px "Inter Variable", sans-serif`;
  const length = Math.min(width - size, pen.measureText(text).width);
  pen.fillStyle = "#fffdf9cc";
  pen.fillRect(width - length - size, height - 1.6 * size, length + size, 1.6 * size);
  pen.fillStyle = "#25292e";
  pen.fillText(text, width - length - size / 2, height - 0.45 * size, length);
}
