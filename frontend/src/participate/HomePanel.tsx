import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl, messageOf } from "../api/client";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { Button, Field, Notice, Progress, Segmented } from "../ui";
import { AddressSearch } from "./AddressSearch";
import { HomeEffect } from "./HomeEffect";
import type { HomeAnswer } from "./model";
import { SidePlan } from "./SidePlan";
import type { PanelProps } from "./useExhibit";
import { compass, floorName, say } from "./words";

/** A building, or a place at one. */
interface Question {
  label?: string;
  where: { building: string; side?: number; floor?: number } | { longitude: number; latitude: number };
}

/** "What does this mean for my home?": a building, a side and a floor, and the answer. */
export function HomePanel({ consultation, exhibit, active }: PanelProps & { active: boolean }) {
  const { id, dataset, content } = consultation;
  const { tapped, home, setHome, showcase } = exhibit;
  const [question, ask] = useState<Question>();
  useEffect(() => tapped && ask({ where: tapped }), [tapped]);
  const query =
    question && new URLSearchParams(Object.entries(question.where).map(([key, value]) => [key, String(value)]));
  const { value, error, reload } = useResource<HomeAnswer>(
    query && `${apiUrl`consultations/${id}/home`}?${query.toString()}`,
  );
  // The last answer stays while the next one comes, so that the controls keep the focus.
  useEffect(() => {
    if (value ?? error) setHome(value);
  }, [value, error, setHome]);

  const searched = useRef(false);
  useEffect(() => {
    if (value && searched.current) showcase?.visit(value.place);
    if (value) searched.current = false;
  }, [value, showcase]);

  const variant = content.variants.find((choice) => choice.id === exhibit.shown) ?? content.variants[0];
  const effect = home?.variants.find((each) => each.id === variant?.id);
  const chosen = { side: home?.side ?? 0, floor: home?.floor ?? 0, ...(value ? {} : question?.where) };
  const change = (part: { side?: number; floor?: number }) =>
    home &&
    ask({
      label: question?.label,
      where: { building: home.building, side: chosen.side, floor: chosen.floor, ...part },
    });

  return (
    <>
      <h2>{t("What does this mean for my home?")}</h2>
      {(active || question) && (
        <AddressSearch
          dataset={dataset}
          label={t("Your address")}
          onChoose={({ label, building, longitude, latitude }) => {
            searched.current = true;
            ask({ label, where: building ? { building } : { longitude, latitude } });
          }}
        />
      )}
      {!question && (
        <p class="hint">
          {exhibit.has3d && `${t("Or tap your building in the 3D view.")} `}
          {t("You learn how the sun and the view change at your window. Your address is not stored.")}
        </p>
      )}
      {error !== undefined && (
        <Notice tone="danger">
          <div class="row">
            {messageOf(error)} <Button onClick={reload}>{t("Try again")}</Button>
          </div>
        </Notice>
      )}
      {question && !home && !error && <Progress label={t("Following the sun")} />}
      {home && effect && variant && (
        <>
          <div class="window-choice">
            <h3>{question?.label ?? (home.address || t("The building that you chose"))}</h3>
            <SidePlan home={home} onSide={(side) => change({ side })} />
            <Field label={t("Side of the house")}>
              <select value={chosen.side} onChange={(event) => change({ side: Number(event.currentTarget.value) })}>
                {home.sides.map(({ bearing }, index) => (
                  <option key={index} value={index}>
                    {index + 1}: {compass(bearing)}
                  </option>
                ))}
              </select>
            </Field>
            <Field label={t("Your floor")}>
              <select value={chosen.floor} onChange={(event) => change({ floor: Number(event.currentTarget.value) })}>
                {home.sides[home.side]?.floors.map((floor) => (
                  <option key={floor} value={floor}>
                    {floorName(floor)}
                  </option>
                ))}
              </select>
            </Field>
          </div>
          {content.variants.length > 1 && (
            <Segmented
              label={t("If this is built")}
              options={content.variants.map((choice) => ({ value: choice.id, label: say(choice.name) }))}
              value={variant.id}
              onChange={exhibit.show}
            />
          )}
          <HomeEffect
            consultation={id}
            home={home}
            effect={effect}
            name={say(variant.name)}
            demolishes={consultation.outline.variants.some(
              (each) => each.id === variant.id && each.demolished.length > 0,
            )}
            busy={!value}
          />
        </>
      )}
    </>
  );
}
