import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Button, Field, Notice, Progress, Segmented } from "../ui";
import { AddressSearch } from "./AddressSearch";
import { HomeEffect } from "./HomeEffect";
import { SidePlan } from "./SidePlan";
import type { PanelProps } from "./useExhibit";
import { compass, floorName } from "./words";

/** "What does this mean for my home?": a building, a side and a floor, and the answer. */
export function HomePanel({ consultation, exhibit, active }: PanelProps & { active: boolean }) {
  const { id, content } = consultation;
  const { showcase } = exhibit;
  const { key, label, answer: home, loading, error, reload, chosen, choose, forget, lookFrom } = exhibit.home;
  // What is typed belongs to the home that was shown meanwhile; another has its own address.
  const [typed, setTyped] = useState<{ key: string; text: string }>();
  const text = typed?.key === key ? typed.text : (label ?? "");

  const searched = useRef(false);
  useEffect(() => {
    if (home && searched.current) showcase?.visit(home.place);
    if (home) searched.current = false;
  }, [home, showcase]);

  const variant = content.variants.find((choice) => choice.id === exhibit.built);
  const effect = home?.variants.find((each) => each.id === variant?.id);

  return (
    <>
      <h2>{t("participate.whatDoesMean")}</h2>
      {active && (
        <AddressSearch
          consultation={consultation}
          label={t("participate.yourAddress")}
          text={text}
          onText={(next) => setTyped({ key, text: next })}
          onChoose={(address) => {
            searched.current = true;
            setTyped(undefined);
            choose(address);
          }}
          onPlace={({ label: name, longitude, latitude }) => {
            setTyped({ key, text: `${name} ` });
            showcase?.recall({ label: name, longitude, latitude, eyeLevel: false, variant: exhibit.shown });
          }}
          onDoubt={() => {
            setTyped({ key: "", text });
            forget();
          }}
        />
      )}
      {!key && (
        <p class="hint">
          {exhibit.has3d && `${t("participate.tapYourBuilding")} `}
          {t("participate.youLearnHow")}
        </p>
      )}
      {error !== undefined && (
        <Notice tone="danger">
          <div class="row">
            {messageOf(error)} <Button onClick={reload}>{t("common.tryAgain")}</Button>
          </div>
        </Notice>
      )}
      {loading && !home && <Progress label={t("participate.followingSun")} />}
      {home && effect && variant && (
        <>
          <div class="window-choice">
            <h3>{label ?? (home.address || t("participate.buildingYouChose"))}</h3>
            <SidePlan home={home} onSide={(side) => lookFrom({ side })} />
            <Field label={t("participate.sideHouse")}>
              <select value={chosen.side} onChange={(event) => lookFrom({ side: Number(event.currentTarget.value) })}>
                {home.sides.map(({ bearing }, index) => (
                  <option key={index} value={index}>
                    {index + 1}: {compass(bearing)}
                  </option>
                ))}
              </select>
            </Field>
            <Field label={t("participate.yourFloor")}>
              <select value={chosen.floor} onChange={(event) => lookFrom({ floor: Number(event.currentTarget.value) })}>
                {home.sides[home.side]?.floors.map((floor) => (
                  <option key={floor} value={floor}>
                    {floorName(floor)}
                  </option>
                ))}
              </select>
            </Field>
          </div>
          {home.losesMost && <p class="hint">{t("participate.windowLosesMost")}</p>}
          {content.variants.length > 1 && (
            <Segmented
              label={t("participate.ifBuilt")}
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
            busy={loading}
          />
        </>
      )}
    </>
  );
}
