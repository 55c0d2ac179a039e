import { t } from "../i18n";
import { serverText } from "../i18n/server";
import { quantity } from "../ui";
import type { Drawing, Scale, Table } from "./model";
import { cellText, diagramText } from "./wording";

const MOST_ROWS = 50;

export function Legend({ scale }: { scale: Scale }) {
  return (
    <section class="result-legend card" aria-label={t("Legend")}>
      <strong>
        {serverText(scale.label)}
        {scale.unit && ` (${scale.unit})`}
      </strong>
      <ul>
        {scale.bands.map(({ colour, label }) => (
          <li key={label}>
            <span style={{ background: colour }} />
            {serverText(label)}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Diagram({ drawing: { title, width, height, strokes, texts } }: { drawing: Drawing }) {
  return (
    <svg class="diagram" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={serverText(title)}>
      {strokes.map(({ points, colour, width: thickness }, index) => (
        <polyline
          key={index}
          points={points.join(" ")}
          fill={thickness === 0 ? colour : "none"}
          stroke={colour}
          stroke-width={thickness}
        />
      ))}
      {texts.map(({ x, y, text }, index) => (
        <text key={index} x={x} y={y}>
          {diagramText(text)}
        </text>
      ))}
    </svg>
  );
}

/** A cell that `canVisit` names a building, and a click on it goes there. */
export function ResultTable({
  table,
  canVisit,
  onVisit,
}: {
  table: Table;
  canVisit: (id: string) => boolean;
  onVisit: (id: string) => void;
}) {
  return (
    <details open={["buildings", "spaces", "times", "masts"].includes(table.id)}>
      <summary>
        {serverText(table.title)} ({quantity(table.rows.length)})
      </summary>
      <div class="result-table" tabIndex={0}>
        <table aria-label={serverText(table.title)}>
          <thead>
            <tr>
              {table.columns.map((column) => (
                <th key={column}>{serverText(column)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, MOST_ROWS).map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column}>
                    {typeof cell === "string" && canVisit(cell) ? (
                      <button type="button" title={cell} onClick={() => onVisit(cell)}>
                        {cell}
                      </button>
                    ) : (
                      cellText(table.columns[column] ?? "", cell)
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {table.rows.length > MOST_ROWS && (
        <p class="hint">{t("The first {rows} rows. The CSV has them all.", { rows: MOST_ROWS })}</p>
      )}
    </details>
  );
}
