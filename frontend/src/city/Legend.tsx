import { t } from "../i18n";
import type { Colouring } from "./colouring";

export function Legend({ colouring }: { colouring: Pick<Colouring, "title" | "swatches"> }) {
  return (
    <section class="legend" aria-label={t("common.legend")}>
      <h3>{colouring.title}</h3>
      <ul>
        {colouring.swatches.map(({ label, colour }) => (
          <li key={label}>
            <span style={{ background: colour }} />
            {label}
          </li>
        ))}
      </ul>
    </section>
  );
}
