import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Consultation } from "../api/consultations";
import { centreOf, type ReadyDataset } from "../api/datasets";
import { handleKey } from "../city/keys";
import { Credits, creditsOf } from "../city/Credits";
import { Poster } from "../city/Poster";
import { Search } from "../city/Search";
import { Navigation } from "../city/Navigation";
import { useCity } from "../city/useCity";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { SiteBrand, SiteLinks, useSite } from "../site/Site";
import { usableZone } from "../sun/clock";
import { TimeBar } from "../sun/TimeBar";
import { Badge, Notice, Progress, Picture, useAddress } from "../ui";
import { useSurvey } from "../city/useSurvey";
import { BeforeAndAfter } from "./BeforeAndAfter";
import { chosenBy, comparisonsOf, linkTo, overviewOf } from "./comparison";
import { DiscoverPanel, PlacePanel } from "./DiscoverPanel";
import { EditorPanel } from "./editor/EditorPanel";
import { useDraft } from "./editor/useDraft";
import { isFramed, useHost } from "./host";
import { formatEmbedLink, parseEmbedLink, previewUrl, type Link } from "./link";
import { photoUrl, type Place, type Tour } from "./model";
import { Pins } from "./Pins";
import { SharePanel } from "./SharePanel";
import { Tools, type Tool } from "./Tools";
import { TourBar } from "./TourBar";
import { openingView, useShow } from "./useShow";
import { VideoExport } from "./VideoExport";
import { WALK_HELP, WalkControls } from "./WalkControls";

const KEYS_HELP = t("embed.arrowKeysMove");

interface ShowcaseProps {
  dataset: ReadyDataset;
  link: Link;
  tours: readonly Tour[];
  places: readonly Place[];
  consultations: readonly Consultation[];
  canDraw: boolean;
  canEdit: boolean;
  /** A tour or a place has been saved or deleted. */
  onChanged: () => void;
}

/** The city under its sky, and all that floats over it. Without 3D, the server's pictures stand in for it. */
export function Showcase({ canDraw, canEdit, onChanged, consultations, ...given }: ShowcaseProps) {
  const { dataset, tours, places } = given;
  const comparisons = comparisonsOf(consultations, dataset.id);
  const [comparison] = useState(() => chosenBy(given.link, comparisons));
  // A link that says nothing else opens on the variant's site.
  const onSite = comparison && !given.link.tour && !given.link.place;
  const link = onSite
    ? { ...given.link, camera: given.link.camera ?? overviewOf(comparison, dataset.bounds) }
    : given.link;
  const content = { ...given, link };
  const look = link.look ?? "illustrated";
  const [tool, setTool] = useState<Tool | undefined>(link.edit && canEdit ? "edit" : undefined);
  const [heading, setHeading] = useState(0);
  const stage = useRef<HTMLDivElement>(null);
  const status = useCity(
    stage,
    {
      dataset: dataset.id,
      bounds: dataset.bounds,
      baseMap: dataset.baseMap,
      look,
      credits: creditsOf(dataset),
      viewpoint: openingView(link, tours, places)?.camera,
    },
    { onPick: () => undefined, onCamera: (camera) => setHeading(Math.round(camera[3])) },
  );
  const flat = !canDraw || status.error !== undefined;
  const city = flat ? undefined : status.city;
  const settled = flat || Boolean(status.settled);
  const ready = flat || Boolean(status.shown);
  const show = useShow(city, ready, content);
  const { director, tour, place, walking } = show;
  const editor = useDraft(dataset.id, onChanged);
  useSurvey(city, dataset, {});
  useEffect(() => void (dataset.textured && city?.showTextures(true)), [city, dataset.textured]);
  useHost({ show, city, tours, places }, flat || (ready && Boolean(director)), settled);

  const name = useSite().name || dataset.name;
  const exhibit = place ?? tour;
  const title = exhibit ? say(exhibit.title) : t("common.d", { name });
  const shared = { ...show.currentLink(), look: link.look, ...(comparison && linkTo(comparison)) };
  useEffect(() => void (document.title = exhibit ? `${title} · ${name}` : title), [exhibit, title, name]);
  useAddress(
    settled ? formatEmbedLink({ ...shared, bare: link.bare, edit: link.edit, lang: link.lang }) : undefined,
    // A frame leaves its host's history alone.
    isFramed ? "" : `${place?.id} ${show.stop !== undefined && tour?.id}`,
    () => show.follow(parseEmbedLink(location.search)),
  );

  const takeOver = () => {
    show.pause();
    director?.interrupt();
  };
  const toggle = (pressed: Tool) => {
    show.pause();
    if (pressed === "edit") show.dismiss();
    setTool(tool === pressed ? undefined : pressed);
  };
  const close = () => setTool(undefined);
  const visit = (chosen: Place) => {
    if (tool === "edit") {
      if (!editor.draft) editor.open({ place: chosen });
    } else {
      close();
      show.showPlace(chosen);
    }
  };
  const walk = async () => {
    await show.walk(!walking);
    stage.current?.focus();
  };
  const centre = useMemo(() => centreOf(dataset.bounds), [dataset.bounds]);
  const edited = tool === "edit" ? editor.draft?.place : undefined;
  const pinned = edited ? [edited, ...places.filter(({ id }) => id !== edited.id)] : places;
  const filmed = tour ?? tours[0];
  const photo = place?.pictures[0];

  return (
    <main class="viewer showcase">
      {canDraw && (
        <div
          class="city"
          ref={stage}
          hidden={flat}
          role="application"
          tabIndex={0}
          aria-label={`${t("common.d", { name })}. ${walking ? WALK_HELP : KEYS_HELP}`}
          aria-busy={!settled || !director}
          onPointerDownCapture={takeOver}
          onWheel={takeOver}
          onKeyDown={(event) => {
            if (event.key !== "Tab") takeOver();
            if (city && !walking) handleKey(event, city);
          }}
        />
      )}
      {flat && <Picture class="still" src={previewUrl(dataset.id, show.view, "large")} alt="" />}
      {!flat && <Poster dataset={dataset.id} over={Boolean(status.scales ?? status.shown)} />}
      {city && comparison && <BeforeAndAfter city={city} comparison={comparison} divided={tool !== "share"} />}
      <div class="top-left">
        <header class="brand card">
          <h1>
            <SiteBrand fallback={dataset.name} />
          </h1>
          {dataset.generated && <Badge>{t("common.generatedTown")}</Badge>}
          {!dataset.published && <Badge tone="warning">{t("common.privatePreview")}</Badge>}
        </header>
        {city && !link.bare && !walking && (
          <Search
            dataset={dataset}
            onChoose={(match) => {
              takeOver();
              show.dismiss();
              city.camera.visit(match);
            }}
          />
        )}
        {flat && <Notice>{t("embed.browserCannotShow")}</Notice>}
        {link.consultation && !comparison && <Notice tone="warning">{t("embed.variantNotShown")}</Notice>}
        {status.hasGaps && <Notice tone="warning">{t("common.partsCityCould")}</Notice>}
      </div>
      {!link.bare && (
        <Tools
          offered={{
            discover: tours.length + places.length + comparisons.length > 0,
            walk: !flat,
            time: !flat,
            share: true,
            edit: canEdit && !flat,
          }}
          open={tool}
          walking={walking}
          onToggle={toggle}
          onWalk={() => void walk()}
        />
      )}

      {tool === "discover" && (
        <DiscoverPanel
          {...{ tours, places, comparisons }}
          dataset={dataset.id}
          onPlace={visit}
          onTour={(chosen) => {
            close();
            show.showStop(chosen, 0, true);
          }}
          onClose={close}
        />
      )}
      {tool === "share" && (
        <Sharing
          {...{ title, city, settled }}
          link={shared}
          preview={
            shared.camera
              ? previewUrl(dataset.id, show.currentView())
              : photo
                ? photoUrl(dataset.id, photo)
                : previewUrl(dataset.id, show.view)
          }
          isDraft={!dataset.published || exhibit?.published === false}
          onClose={close}
        >
          {city && filmed && <VideoExport key={filmed.id} city={city} show={show} tour={filmed} />}
        </Sharing>
      )}
      {tool === "edit" && <EditorPanel {...{ editor, show, stage, tours, places }} onClose={close} />}
      {place && (!tool || tool === "time") && (
        <PlacePanel key={place.id} dataset={dataset.id} place={place} onClose={show.dismiss} />
      )}

      <div class="bottom">
        {director && walking && <WalkControls director={director} stage={stage} />}
        {city && !walking && !link.bare && <Navigation camera={city.camera} heading={heading} />}
        {tool === "time" ? (
          <TimeBar time={show.time} timeZone={usableZone(dataset.timeZone)} place={centre} onChange={show.setTime} />
        ) : tour && !(link.bare && show.stop === undefined) ? (
          <TourBar tour={tour} show={show} />
        ) : (
          walking && <p class="walk-help card hint">{WALK_HELP}</p>
        )}
        <SiteLinks />
        <Credits of={creditsOf(dataset, !flat)} illustrated={!flat && look === "illustrated"} />
      </div>
      {director && !flat && (
        <Pins director={director} places={pinned} chosen={(edited ?? place)?.id} onChoose={visit} />
      )}
      {!ready && (
        <div class="loading card">
          <Progress label={t("common.loadingCity")} />
        </div>
      )}
    </main>
  );
}

/** Holds still while the camera moves, so that the server paints no picture of a view in passing. */
function Sharing({ settled, ...latest }: Parameters<typeof SharePanel>[0] & { settled: boolean }) {
  const held = useRef(latest);
  if (settled) held.current = latest;
  return <SharePanel {...held.current}>{latest.children}</SharePanel>;
}
