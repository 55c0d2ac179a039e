const WHITE = "#ffffff";
const INK = "#000000";

/** The darkest surface that accent-coloured text stands on. */
const SUNKEN = "#f0ece4";

/** WCAG's least contrast for text. */
const READABLE = 4.5;

function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function luminance(colour: string): number {
  const [red = 0, green = 0, blue = 0] = channels(colour).map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + share * ((target[index] ?? 0) - value)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The style tokens for a city's colours, each #rrggbb or empty. An accent that is too light to read is darkened. */
export function tokensOf(accent: string, banner: string): Record<string, string> {
  let readable = accent;
  for (let share = 0.02; accent && contrast(readable, SUNKEN) < READABLE; share += 0.02)
    readable = mix(accent, INK, share);
  return {
    "--colour-accent": readable,
    "--colour-accent-strong": accent && mix(readable, INK, 0.25),
    "--colour-accent-soft": accent && mix(accent, WHITE, 0.92),
    "--colour-banner": banner,
    "--colour-on-banner": banner && (contrast(banner, WHITE) >= READABLE ? WHITE : INK),
  };
}
