import { t } from "../i18n";
import { Button, changeQuery, useQuery } from "../ui";

/** How many items of a list lie before the page that the address names. */
export function useOffset(): number {
  const { offset = "" } = useQuery();
  return /^\d{1,9}$/.test(offset) ? Number(offset) : 0;
}

export function Pager({ size, more }: { size: number; more: boolean }) {
  const offset = useOffset();
  const turn = (to: number) => {
    changeQuery({ offset: to > 0 ? String(to) : undefined });
    scrollTo(0, 0);
  };
  if (offset === 0 && !more) return null;
  return (
    <div class="row">
      {offset > 0 && <Button onClick={() => turn(offset - size)}>{t("participate.previousPage")}</Button>}
      {more && <Button onClick={() => turn(offset + size)}>{t("participate.nextPage")}</Button>}
    </div>
  );
}
