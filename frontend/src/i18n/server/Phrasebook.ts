/**
 * From the server's English to German, one sentence or label an entry. A placeholder's name, less a final digit, is its
 * kind (see `KINDS`). In the English, `(s)` is a plural's ending, and `|` marks where the server joins two pieces of
 * text. In the German, `[one|many]` follows the number before it.
 */
export type Table = Record<string, string>;

const NUMBER = String.raw`-?\d+(?:,\d{3})*(?:\.\d+)?`;
const UNIT = "(?:°| (?:%|h|min|m|m²|m³|km|dB|GHz|kWh|kWh/m²))?";
const months = (locale: string) =>
  Array.from({ length: 12 }, (_, month) => new Date(2001, month).toLocaleString(locale, { month: "long" }));
const [MONTHS, MONATE] = [months("en"), months("de")];
const OBSTACLES: Table = { trees: "Bäume", terrain: "Gelände", sun: "Sonne" };

/** Longer text is no sentence of ours, and would make the patterns slow. */
const LONGEST = 500;
const SENTENCE_END = /(?<=\.)(?<!\b(?:St|Dr|Nr|No|Prof)\.|[Ss]tr\.) /;
/** A name with any other full stop in it cuts its sentence into pieces. */
const MOST_PIECES = 3;
const MOST_SENTENCES = 200;

const figure = (text: string) => text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));

interface Kind {
  pattern: string;
  /** Undefined if the value is unknown, so that the template does not fit. */
  say: (value: string, book: Phrasebook) => string | undefined;
}

const KINDS: Record<string, Kind> = {
  n: { pattern: NUMBER, say: figure },
  quantity: { pattern: NUMBER + UNIT, say: figure },
  day: {
    pattern: String.raw`\d\d? (?:${MONTHS.join("|")})(?: \d{4})?`,
    say: (day) => day.replace(/ ([A-Z]\w+)/, (_, month: string) => `. ${MONATE[MONTHS.indexOf(month)] ?? month}`),
  },
  state: { pattern: "today|with the variant", say: (state) => (state === "today" ? "heute" : "mit der Variante") },
  /** Somebody's own words: an id, a file's name, a value. */
  name: { pattern: ".+?", say: (name) => name },
  rule: { pattern: ".+?", say: (name, book) => book.rule(name) },
  /** Ids of buildings, among which "trees" and "terrain" may stand. */
  obstacles: { pattern: ".+?", say: (list, book) => book.obstacles(list) },
  /** Another entry. */
  text: { pattern: ".+?", say: (text, book) => book.phrase(text) },
  list: {
    pattern: ".+?",
    say: (list, book) => {
      const parts = list.split(/([,;] )/).map((part, index) => (index % 2 ? part : book.phrase(part)));
      return parts.includes(undefined) ? undefined : parts.join("");
    },
  },
};

function kindOf(placeholder: string): Kind {
  const kind = KINDS[placeholder.replace(/\d$/, "")];
  if (!kind) throw new Error(`{${placeholder}} is no kind of placeholder`);
  return kind;
}

/** The runs of an entry's English that stand in the server's sources as they are. */
export const fixedParts = (english: string) => english.split(/\{\w+\}|\(s\)|\|/);

function compile(english: string, german: string) {
  const source = english
    .replaceAll("|", "")
    .replace(/\{(\w+)\}|\(s\)|[$()*+.?[\\\]^]/g, (found, name?: string) =>
      name ? `(?<${name}>${kindOf(name).pattern})` : found === "(s)" ? "s?" : `\\${found}`,
    );
  const parts = fixedParts(english);
  const clue = parts.reduce((longest, part) => (part.length > longest.length ? part : longest));
  return { pattern: new RegExp(`^${source}$`), clue, weight: parts.join("").length, german };
}

/** Puts what the server wrote into German. What it does not know stays as it is. */
export class Phrasebook {
  private readonly exact = new Map<string, string>();
  private readonly templates: ReturnType<typeof compile>[] = [];

  /**
   * @param rules the names of the built-in rules, apart from the rest because a city names its own rules freely
   * @param labels the pages' own texts, for what the tables lack
   */
  constructor(
    table: Table,
    private readonly rules: Table = {},
    private readonly labels: ReadonlyMap<string, string> = new Map(),
  ) {
    for (const [english, german] of Object.entries(table)) {
      if (english.includes("{")) this.templates.push(compile(english, german));
      else this.exact.set(english.replaceAll("|", ""), german);
    }
    this.templates.sort((a, b) => b.weight - a.weight);
  }

  /** Any text, sentence by sentence. */
  text(english: string): string {
    const label = this.exact.get(english) ?? this.labels.get(english);
    if (label !== undefined) return label;
    const pieces = english.split(SENTENCE_END);
    const said: string[] = [];
    let at = 0;
    while (at < Math.min(pieces.length, MOST_SENTENCES)) {
      let german: string | undefined;
      let count = 0;
      while (german === undefined && count < MOST_PIECES && at + count < pieces.length) {
        german = this.phrase(pieces.slice(at, at + ++count).join(" "));
      }
      said.push(german ?? pieces[at] ?? "");
      at += german === undefined ? 1 : count;
    }
    return [...said, ...pieces.slice(at)].join(" ");
  }

  /** One sentence or label, if it is known. */
  phrase(english: string): string | undefined {
    if (english.length > LONGEST) return undefined;
    const exact = this.exact.get(english) ?? this.labels.get(english);
    if (exact !== undefined) return exact;
    for (const { pattern, clue, german } of this.templates) {
      const values = english.includes(clue) ? pattern.exec(english)?.groups : undefined;
      const filled = values && this.fill(german, values);
      if (filled !== undefined) return filled;
    }
    return undefined;
  }

  rule(name: string): string {
    return (Object.hasOwn(this.rules, name) ? this.rules[name] : undefined) ?? name;
  }

  obstacles(list: string): string {
    return list.replace(/(?<=^|, )(?:trees|terrain|sun)(?=$|, | \(\d)/g, (word) => OBSTACLES[word] ?? word);
  }

  private fill(german: string, values: Record<string, string>): string | undefined {
    const said = new Map(Object.entries(values).map(([name, value]) => [name, kindOf(name).say(value, this)]));
    if ([...said.values()].includes(undefined)) return undefined;
    let last: string | undefined;
    return german.replace(/\{(\w+)\}|\[(.*?)\|(.*?)\]/g, (_, name: string | undefined, one: string, many: string) => {
      if (name === undefined) return last === "1" ? one : many;
      last = values[name];
      return said.get(name) ?? "";
    });
  }
}
