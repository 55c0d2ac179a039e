import type { Api } from "../api/types";

/** The pictures of a study of views, the first viewpoint's open. */
export function ViewPairs({ sheets }: { sheets: readonly Api["Sheet"][] }) {
  return (
    <>
      {sheets.map(({ title, note, panels }, index) => (
        <details key={title} open={index === 0}>
          <summary>{title}</summary>
          <div class="stack">
            {panels.map(
              (panel) =>
                panel.picture && (
                  <figure key={panel.title} class="view-picture">
                    <img
                      src={`data:image/jpeg;base64,${String(panel.picture.content)}`}
                      alt={`${title}, ${panel.title}`}
                    />
                    <figcaption class="hint">{[panel.title, panel.caption].filter(Boolean).join(". ")}</figcaption>
                  </figure>
                ),
            )}
            <p class="hint">{note}</p>
          </div>
        </details>
      ))}
    </>
  );
}
