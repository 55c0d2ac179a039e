import { locale, t } from "../i18n";
import { quantity } from "../ui";
import type { Drawing, Scale, Table } from "./model";

const MOST_ROWS = 50;

export function Legend({ scale }: { scale: Scale }) {
  return (
    <section class="result-legend card" aria-label={t("common.legend")}>
      <strong>
        {scale.label}
        {scale.unit && ` (${scale.unit})`}
      </strong>
      <ul>
        {scale.bands.map(({ colour, label }) => (
          <li key={label}>
            <span style={{ background: colour }} />
            {label}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Diagram({ drawing: { title, width, height, strokes, texts } }: { drawing: Drawing }) {
  return (
    <svg class="diagram" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title}>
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
          {text}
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
    <details open={["variants", "addresses", "buildings", "rooms", "spaces", "times", "masts"].includes(table.id)}>
      <summary>
        {table.title} ({quantity(table.rows.length)})
      </summary>
      <div class="result-table" tabIndex={0}>
        <table aria-label={table.title}>
          <thead>
            <tr>
              {table.columns.map((column) => (
                <th key={column}>{column}</th>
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
                        <bdi dir="ltr">{cell}</bdi>
                      </button>
                    ) : (
                      cell.toLocaleString(locale, { useGrouping: false })
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {table.rows.length > MOST_ROWS && <p class="hint">{t("plan.firstRowsCsv", { rows: MOST_ROWS })}</p>}
    </details>
  );
}
