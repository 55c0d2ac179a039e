import { languageOf, say, type AuthoredText } from "../i18n/authored";

const LINK = /(https?:\/\/[^\s<>]*[^\s<>.,;:!?)])/;

function linked(line: string) {
  return line.split(LINK).map((part, index) =>
    index % 2 ? (
      <a key={index} href={part} rel="noreferrer">
        {part}
      </a>
    ) : (
      part
    ),
  );
}

/** An editor's text. A line that begins with "# " is a heading, one with "- " an item, and web addresses are links. */
export function Prose({ text }: { text: AuthoredText }) {
  const blocks = say(text).match(/(?:^- .*\n?)+|^.+/gm) ?? [];
  return (
    <div class="prose" lang={languageOf(text)}>
      {blocks.map((block, index) =>
        block.startsWith("# ") ? (
          <h2 key={index}>{block.slice(2)}</h2>
        ) : block.startsWith("- ") ? (
          <ul key={index}>
            {block
              .trim()
              .split("\n")
              .map((item, at) => (
                <li key={at}>{linked(item.slice(2))}</li>
              ))}
          </ul>
        ) : (
          <p key={index}>{linked(block)}</p>
        ),
      )}
    </div>
  );
}
