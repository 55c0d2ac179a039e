import { BufferTarget, CanvasSource, getFirstEncodableVideoCodec, Mp4OutputFormat, Output, Quality } from "mediabunny";
import { writeCredits } from "../../city/writeCredits";
import type { City } from "../../city/City";
import { t } from "../../i18n";
import { say } from "../../i18n/authored";
import type { SunPosition } from "../../sun/position";
import type { Stop, Tour } from "../model";
import type { Director } from "./Director";
import { FRAMES_A_SECOND, storyboard } from "./storyboard";

const MOST_LINES = 4;

/** In each frame. With the encoder's usual share, a flight smears windows and leaves. */
const BITS_A_PIXEL = 0.35;

export interface Filming {
  tour: Tour;
  width: number;
  height: number;
  /** The time on the city's clocks until a stop names one. */
  time: string;
  sunAt: (time: string) => SunPosition;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

/** A text in lines that fit a width. What does not fit the last is left out. */
export function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines
    .slice(0, MOST_LINES)
    .map((line, index) => (index === MOST_LINES - 1 && lines[MOST_LINES] ? `${line} …` : line));
}

function writeCaption(pen: OffscreenCanvasRenderingContext2D, stop: Stop, opacity: number): void {
  const { width, height } = pen.canvas;
  const size = Math.min(width, height) / 38;
  const room = Math.min(width - 5 * size, 34 * size);
  const fonts = [`620 ${1.45 * size}px "Inter Variable", sans-serif`, `${size}px "Inter Variable", sans-serif`];
  const lines = [say(stop.title), say(stop.text)].flatMap((text, part) => {
    const font = (pen.font = fonts[part] ?? "");
    const lengthOf = (line: string) => pen.measureText(line).width;
    return wrap(text, (line) => lengthOf(line) <= room).map((line) => ({
      line,
      font,
      length: Math.min(room, lengthOf(line)),
    }));
  });
  if (lines.length === 0) return;
  const tall = size * (1.6 * lines.length + 1.4);
  const top = height - 2 * size - tall;
  pen.globalAlpha = opacity;
  pen.fillStyle = "#fffdf9ee";
  pen.beginPath();
  pen.roundRect(1.5 * size, top, Math.max(...lines.map(({ length }) => length)) + 2 * size, tall, size / 2);
  pen.fill();
  pen.fillStyle = "#25292e";
  lines.forEach(({ line, font }, index) => {
    pen.font = font;
    pen.fillText(line, 2.5 * size, top + size * (1.6 * index + 1.95), room);
  });
  pen.globalAlpha = 1;
}

/** A tour as an MP4. Each frame waits for its tiles, so the video is as smooth from a slow device as from a quick one. */
export async function filmTour(city: City, director: Director, filming: Filming): Promise<Blob> {
  const { tour, width, height, sunAt, signal } = filming;
  const quality = new Quality({ bitrate: Math.round(BITS_A_PIXEL * width * height * FRAMES_A_SECOND) });
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "av1"], { width, height, quality });
  const pen = new OffscreenCanvas(width, height).getContext("2d");
  if (!codec || !pen) throw new Error(t("embed.browserCannotFilm"));
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: "in-memory" }), target: new BufferTarget() });
  const track = new CanvasSource(pen.canvas, { codec, quality });
  output.addVideoTrack(track, { frameRate: FRAMES_A_SECOND });
  await output.start();
  const frames = storyboard(tour.stops, filming.time);
  try {
    await city.shoot({ pixels: Math.max(width, height), aspect: width / height }, async (draw) => {
      let picture: OffscreenCanvas | undefined;
      for (const [index, { from, stop, share, caption }] of frames.entries()) {
        signal.throwIfAborted();
        const before = frames[index - 1];
        if (!picture || before?.stop !== stop || before.share !== share) {
          director.pose(from, stop.view, share, [sunAt(from.time ?? ""), sunAt(stop.view.time ?? "")]);
          picture = await draw();
        }
        pen.drawImage(picture, 0, 0, width, height);
        if (caption > 0) writeCaption(pen, stop, caption);
        writeCredits(pen, city.credits);
        await track.add(index / FRAMES_A_SECOND, 1 / FRAMES_A_SECOND);
        filming.onProgress((index + 1) / frames.length);
      }
    });
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer ?? ""], { type: "video/mp4" });
}
