import { Eye, Fence, Leaf, Snowflake, Sprout, Sun as SunIcon } from "lucide-preact";
import { apiUrl, messageOf } from "../api/client";
import { usePicture } from "../api/usePicture";
import { t } from "../i18n";
import { Notice } from "../ui";
import { HomeNoise } from "./HomeNoise";
import { TODAY, type Effect, type HomeAnswer, type Spell } from "./model";
import { clock, dayAndMonth, duration, gardenSentence, seasonName, sightSentence, sunSentence, without } from "./words";

const ICONS = { winter: Snowflake, spring: Sprout, summer: SunIcon, autumn: Leaf };

interface HomeEffectProps {
  consultation: string;
  home: HomeAnswer;
  effect: Effect;
  /** The variant's. */
  name: string;
  /** Whether the variant takes any building away. */
  demolishes: boolean;
  busy: boolean;
}

/** What one variant means for a window: in sentences, as a chart, and as pictures. */
export function HomeEffect({ consultation, home, effect, name, demolishes, busy }: HomeEffectProps) {
  if (effect.demolished) return <Notice tone="warning">{t("participate.variantBuildingDemolished")}</Notice>;
  const { building, side, floor, garden } = home;
  const sameView = effect.seen === 0 && !demolishes;
  const view = (variant: string) =>
    apiUrl`consultations/${consultation}/home/view?building=${building}&side=${side}&floor=${floor}&variant=${variant}`;
  return (
    <div class="stack home-effect" aria-busy={busy}>
      <div role="status">
        <ul class="findings">
          {home.days.map((day, index) => {
            const Icon = ICONS[day.season];
            return (
              <li key={day.season}>
                <Icon aria-hidden />
                <p>
                  <strong>{seasonName(day.season)}.</strong> {sunSentence(day.today, effect.sun[index] ?? day.today)}
                </p>
              </li>
            );
          })}
          {garden && (
            <li>
              <Fence aria-hidden />
              <p>
                <strong>{garden.mapped ? t("participate.yourGarden") : t("participate.groundAround")}.</strong>{" "}
                {gardenSentence(home.days, garden.today, effect.garden)}
              </p>
            </li>
          )}
          <li>
            <Eye aria-hidden />
            <p>
              <strong>{t("participate.yourView")}.</strong> {sightSentence(effect)}
            </p>
          </li>
          <HomeNoise
            url={apiUrl`consultations/${consultation}/home/noise?building=${building}&side=${side}&floor=${floor}&variant=${effect.id}`}
          />
        </ul>
      </div>
      <SunChart home={home} effect={effect} />
      <GardenTable home={home} effect={effect} />
      <div class="window-views">
        <WindowView url={view(TODAY)} caption={t("participate.fromYourWindow")} />
        {sameView ? (
          <p class="hint">{t("participate.viewStays", { name })}</p>
        ) : (
          <WindowView
            url={view(effect.id)}
            caption={t("participate.with", { name })}
            description={sightSentence(effect)}
          />
        )}
      </div>
      <p class="hint">{t("participate.computedCloudlessDay")}</p>
    </div>
  );
}

/** A bar for each season's day: the sun that stays, that is lost and that is gained. */
function SunChart({ home: { days }, effect }: Pick<HomeEffectProps, "home" | "effect">) {
  const from = 60 * Math.floor(Math.min(...days.map((day) => day.from)) / 60);
  const until = 60 * Math.ceil(Math.max(...days.map((day) => day.until)) / 60);
  const percent = (minutes: number) => `${(100 * minutes) / (until - from)}%`;
  const bars = (kind: string, spells: readonly Spell[]) =>
    spells.map(([a, b]) => <span key={a} class={kind} style={{ left: percent(a - from), width: percent(b - a) }} />);
  return (
    <figure class="sun-chart">
      <figcaption class="field-label">{t("participate.sunWindowThrough")}</figcaption>
      {days.map((day, index) => {
        const after = effect.sun[index] ?? day.today;
        return (
          <div key={day.season}>
            <div class="row apart">
              <span>{dayAndMonth(day.date)}</span>
              <span>
                {t("participate.todayThen", {
                  before: duration(day.today.minutes),
                  after: duration(after.minutes),
                })}
              </span>
            </div>
            <div class="sun-track" aria-hidden="true">
              {bars("daylight", [[day.from, day.until]])}
              {bars("kept", after.spells)}
              {bars("lost", without(day.today.spells, after.spells))}
              {bars("gained", without(after.spells, day.today.spells))}
            </div>
          </div>
        );
      })}
      <div class="sun-hours" aria-hidden="true">
        {[360, 540, 720, 900, 1080, 1260]
          .filter((time) => time > from && time < until)
          .map((time) => (
            <span key={time} style={{ left: percent(time - from) }}>
              {clock(time)}
            </span>
          ))}
      </div>
      <div class="sun-key row" aria-hidden="true">
        <span class="kept" /> {t("participate.sunStays")} <span class="lost" /> {t("participate.sunLost")}{" "}
        <span class="gained" /> {t("participate.sunGained")}
        <span class="daylight" /> {t("participate.shade")}
      </div>
    </figure>
  );
}

function GardenTable({ home: { days, garden }, effect }: Pick<HomeEffectProps, "home" | "effect">) {
  if (!garden) return <p class="hint">{t("participate.noGarden")}</p>;
  return (
    <figure class="sun-chart">
      <figcaption class="field-label">{t("participate.sunInGarden", { area: garden.area })}</figcaption>
      {days.map((day, index) => (
        <div key={day.season} class="row apart">
          <span>{dayAndMonth(day.date)}</span>
          <span>
            {t("participate.todayThen", {
              before: duration(garden.today[index] ?? 0),
              after: duration(effect.garden[index] ?? 0),
            })}
          </span>
        </div>
      ))}
      <p class="hint">{garden.mapped ? t("participate.gardenIs") : t("participate.groundIs")}</p>
    </figure>
  );
}

/** Fetched, so that staff see a draft's too, and a refusal is put into words. */
function WindowView({ url, caption, description }: { url: string; caption: string; description?: string }) {
  // Someone who steps through the floors is spared a picture of each.
  const picture = usePicture(url, 400);
  return (
    <figure>
      <figcaption class="field-label">{caption}</figcaption>
      <div class="window-picture">
        {picture.source && <img src={picture.source} alt={description ?? t("participate.modelBuildingsWindow")} />}
        {picture.error !== undefined && <p class="hint">{messageOf(picture.error)}</p>}
      </div>
    </figure>
  );
}
