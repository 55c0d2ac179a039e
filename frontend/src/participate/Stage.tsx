import { Columns2, Footprints, LandPlot, Minus, Plus, RotateCw } from "lucide-preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { isViewable, type Dataset, type ReadyDataset } from "../api/datasets";
import { useResource } from "../api/useResource";
import { handleKey, KEYS_HELP } from "../city/keys";
import { Credits, creditsOf } from "../city/Credits";
import { useCity } from "../city/useCity";
import { t } from "../i18n";
import { Button, IconButton, Notice, Progress, Segmented } from "../ui";
import { Divider } from "./Divider";
import { FIRST_LIGHT, HOME_LIGHT, lights, worstMoment } from "./lights";
import { TODAY, type Place } from "./model";
import { pinOfLink } from "./pinLink";
import type { PanelProps } from "./useExhibit";
import { nameOfVariant } from "./words";

const ZOOM = 1.7;
const LINKED = pinOfLink(location.search);

interface StageProps extends PanelProps {
  /** A building or a pin was tapped, and this panel has the answer. */
  onAsk: (panel: "home" | "comments") => void;
}

/** The 3D view with its controls. It loads after the page's text, which never waits for it. */
export function Stage(props: StageProps) {
  const { value, error } = useResource<Dataset>(apiUrl`datasets/${props.consultation.dataset}`);
  return (
    <section class="stage" ref={props.exhibit.element} aria-label={t("participate.dView")}>
      {value && isViewable(value) ? (
        <View {...props} dataset={value} />
      ) : (
        <div class="stage-view">
          <Waiting failed={error !== undefined} />
        </div>
      )}
    </section>
  );
}

function Waiting({ failed }: { failed: boolean }) {
  return (
    <div class="stage-waiting">
      {failed ? (
        <Notice tone="warning">{t("participate.dViewCould")}</Notice>
      ) : (
        <Progress label={t("participate.loadingDView")} />
      )}
    </div>
  );
}

function View({ consultation, exhibit, dataset, onAsk }: StageProps & { dataset: ReadyDataset }) {
  const { showcase, setShowcase, shown, pinned, draft, placing, reveal } = exhibit;
  const home = exhibit.home.answer;
  const container = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const [comparedWith, compareWith] = useState<string>();
  const [share, setShare] = useState(0.5);
  const [eyeLevel, setEyeLevel] = useState(false);
  const [chosenLight, chooseLight] = useState<{ id: string; building?: string }>();
  const [drawn, setDrawn] = useState(true);
  const [failed, setFailed] = useState(false);
  const { plan, built } = exhibit;
  const moments = useMemo(
    () =>
      lights(
        consultation,
        home &&
          worstMoment(
            home,
            home.variants.find(({ id }) => id === built),
          ),
      ),
    [consultation, home, built],
  );
  // A moment that was chosen holds until another home is.
  const light = [chosenLight?.building === home?.building && chosenLight?.id, HOME_LIGHT, FIRST_LIGHT]
    .map((wanted) => moments.find(({ id }) => id === wanted))
    .find(Boolean);
  const states = [TODAY, ...consultation.content.variants.map(({ id }) => id)];
  const others = states.filter((id) => id !== shown);
  const left = comparedWith && (others.includes(comparedWith) ? comparedWith : others[0]);

  const pin = (place: Place | undefined) => {
    if (!place || !showcase) return;
    exhibit.setDraft({ ...place, label: "", camera: city?.camera.viewpoint, eyeLevel, variant: shown });
    exhibit.setPlacing(false);
    onAsk("comments");
  };
  const onPick = (building: string | undefined) => {
    const isNew = consultation.outline.variants.some(({ added, paving }) =>
      [...added, ...paving].includes(building ?? ""),
    );
    if (placing || building === undefined || isNew) return;
    exhibit.home.tap(building);
    onAsk("home");
  };
  const onComment = (comment: string) => {
    onAsk("comments");
    exhibit.open({ comment });
  };
  const { city, settled, error } = useCity(
    container,
    { dataset: consultation.dataset, bounds: dataset.bounds, baseMap: dataset.baseMap, look: "illustrated" },
    { onPick, onCamera: () => undefined },
  );
  const latest = useRef({ pin, onComment, placing, reveal });
  latest.current = { pin, onComment, placing, reveal };

  useEffect(() => {
    const canvas = overlay.current;
    if (!city || !canvas) return;
    import("./scene/Showcase")
      .then(({ Showcase }) =>
        Showcase.open(city, consultation, canvas, {
          onPlace: (place) => latest.current.placing && latest.current.pin(place),
          onComment: (comment) => latest.current.onComment(comment),
          isPlacing: () => latest.current.placing,
          onEyeLevel: setEyeLevel,
        }),
      )
      .then(setShowcase, () => setFailed(canvas.isConnected));
    return () => setShowcase(undefined);
  }, [city, consultation, setShowcase]);
  useEffect(() => showcase?.show(shown, left), [showcase, shown, left]);
  useEffect(() => showcase?.markHome(home?.building), [showcase, home?.building]);
  useEffect(() => showcase?.setPins(pinned, draft ?? LINKED), [showcase, pinned, draft]);
  useEffect(() => LINKED && showcase?.recall(LINKED), [showcase]);
  useEffect(() => light && showcase?.setSun(light.sun), [showcase, light]);
  useEffect(() => showcase?.drawing.show(drawn ? plan : undefined), [showcase, plan, drawn]);
  useEffect(() => {
    if (!placing) return;
    container.current?.focus({ preventScroll: true });
    latest.current.reveal();
  }, [placing]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (placing && event.key === "Enter") {
      event.preventDefault();
      pin(showcase?.placeInMiddle());
    } else if (event.key === "Escape") exhibit.setPlacing(false);
    else if (city && !showcase?.handleKey(event)) handleKey(event, city);
  };
  const named = (id: string) => ({ value: id, label: nameOfVariant(consultation, id) });
  const standpoints = consultation.outline.standpoints.length;

  return (
    <>
      <div class="stage-states card">
        <Segmented label={t("participate.shownD")} options={states.map(named)} value={shown} onChange={exhibit.show} />
      </div>
      <div class={placing ? "stage-view placing" : "stage-view"}>
        <div
          class="city"
          ref={container}
          role="application"
          tabIndex={0}
          aria-label={`${t("participate.dView")}. ${KEYS_HELP}`}
          aria-busy={!settled || !showcase}
          onKeyDown={onKeyDown}
        />
        <canvas
          ref={overlay}
          class="stage-left"
          hidden={!left}
          style={{ clipPath: `inset(0 ${100 - 100 * share}% 0 0)` }}
        />
        {left && <Divider left={named(left).label} right={named(shown).label} share={share} onMove={setShare} />}
        {city && showcase && !eyeLevel && (
          <div class="stage-zoom card" data-repeats>
            <IconButton label={t("common.zoom")} onClick={() => city.camera.orbit({ zoom: ZOOM }, 0.35)}>
              <Plus />
            </IconButton>
            <IconButton label={t("common.zoomOut")} onClick={() => city.camera.orbit({ zoom: 1 / ZOOM }, 0.35)}>
              <Minus />
            </IconButton>
            <IconButton label={t("participate.turnView")} onClick={() => city.camera.orbit({ turn: 45 }, 0.6)}>
              <RotateCw />
            </IconButton>
          </div>
        )}
        {placing && (
          <div class="stage-prompt card row" role="status">
            {t("participate.tapPlaceYou")}
            <Button onClick={() => exhibit.setPlacing(false)}>{t("common.cancel")}</Button>
          </div>
        )}
        <Credits of={creditsOf(dataset)} illustrated />
        {(!showcase || error !== undefined) && <Waiting failed={failed || error !== undefined} />}
      </div>
      <div class="stage-tools card">
        {standpoints > 0 && (
          <Segmented
            label={t("participate.pointView")}
            options={[
              { value: "above", label: t("common.fromAbove") },
              { value: "eye", label: t("common.eyeLevel") },
            ]}
            value={eyeLevel ? "eye" : "above"}
            onChange={(value) => (value === "eye" ? showcase?.stand(0) : showcase?.overview(0))}
          />
        )}
        {eyeLevel && standpoints > 1 && (
          <Button data-repeats onClick={() => showcase?.stand(1)}>
            <Footprints aria-hidden /> {t("participate.nextSpot")}
          </Button>
        )}
        <Button aria-pressed={Boolean(left)} onClick={() => compareWith(left ? undefined : others[0])}>
          <Columns2 aria-hidden /> {t("participate.compare")}
        </Button>
        {plan?.extent && (
          <Button aria-pressed={drawn} onClick={() => setDrawn(!drawn)}>
            <LandPlot aria-hidden />
            {plan.zoning ? t("procedure.zoning") : t("procedure.boundary")}
          </Button>
        )}
        {left && others.length > 1 && (
          <select
            class="input"
            aria-label={t("common.compare")}
            value={left}
            onChange={(event) => compareWith(event.currentTarget.value)}
          >
            {others.map(named).map(({ value, label }) => (
              <option key={value} value={value}>
                {t("participate.with2", { name: label })}
              </option>
            ))}
          </select>
        )}
        <select
          class="input"
          aria-label={t("common.sunShadows")}
          value={light?.id}
          onChange={(event) => chooseLight({ id: event.currentTarget.value, building: home?.building })}
        >
          {moments.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}
