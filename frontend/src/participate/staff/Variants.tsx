import { apiUrl } from "../../api/client";
import type { Api } from "../../api/types";
import { useResource } from "../../api/useResource";
import { t } from "../../i18n";
import { NO_TEXT, say } from "../../i18n/authored";
import { AuthoredField, Checkbox, Notice } from "../../ui";
import type { Choice, Consultation } from "../model";
import { replaced, type PartProps } from "./fields";

interface VariantsProps extends PartProps {
  consultation: Consultation;
  /** Whether saving copies the variants from the project again. */
  refresh: boolean;
  onRefresh: (refresh: boolean) => void;
}

/** Which of the project's variants the public sees, and under what names. */
export function Variants({ consultation, content: { variants }, lang, change, refresh, onRefresh }: VariantsProps) {
  const { dataset, project, outline } = consultation;
  const options =
    useResource<Api["Project"]>(project ? apiUrl`datasets/${dataset}/projects/${project}` : undefined).value
      ?.variants ?? [];
  const copied = consultation.content.variants;
  const offered: Choice[] = [
    ...copied,
    ...options
      .filter(({ id }) => !copied.some((choice) => choice.id === id))
      .map(({ id }) => ({ id, name: NO_TEXT, description: NO_TEXT })),
  ];
  const outdated = outline.variants.some((copy) =>
    options.some(({ id, version }) => id === copy.id && version !== copy.version),
  );
  return (
    <section class="card stack desk-card">
      <h2>{t("participate.variants")}</h2>
      <p class="hint">{t("participate.publicSeesCopies")}</p>
      {outdated && (
        <Notice tone="warning">
          {t("participate.plannersChangedVariant")}
          <Checkbox label={t("participate.takeOverTheir")} checked={refresh} onChange={onRefresh} />
        </Notice>
      )}
      {offered.map((offer) => {
        const index = variants.findIndex(({ id }) => id === offer.id);
        const choice = variants[index];
        // The planners' own name, which only staff see.
        const label = options.find(({ id }) => id === offer.id)?.name ?? say(offer.name);
        const set = (next?: Choice) => change({ variants: replaced(variants, index, next) });
        return (
          <div key={offer.id} class="variant stack" role="group" aria-label={label}>
            <Checkbox
              label={label}
              checked={Boolean(choice)}
              onChange={(on) => (on ? change({ variants: [...variants, offer] }) : set())}
            />
            {choice && (
              <>
                <AuthoredField
                  label={t("participate.publicName")}
                  lang={lang}
                  value={choice.name}
                  onChange={(name) => set({ ...choice, name })}
                />
                <AuthoredField
                  label={t("participate.whatSetsApart")}
                  lang={lang}
                  rows={2}
                  longest={2000}
                  value={choice.description}
                  onChange={(description) => set({ ...choice, description })}
                />
              </>
            )}
          </div>
        );
      })}
    </section>
  );
}
