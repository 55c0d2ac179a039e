import { ChevronsLeftRight, ExternalLink, MapPin } from "lucide-preact";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Badge, Panel, Picture } from "../ui";
import { linkTo, type Comparison } from "./comparison";
import { formatEmbedLink, parseEmbedLink, previewUrl } from "./link";
import { photoUrl, type Exhibit, type Place, type Tour } from "./model";
import { stopCount } from "./TourBar";

interface ListsProps {
  dataset: string;
  tours: readonly Tour[];
  places: readonly Place[];
  onTour: (tour: Tour) => void;
  onPlace: (place: Place) => void;
}

function Title({ exhibit }: { exhibit: Exhibit }) {
  return (
    <strong>
      {say(exhibit.title)} {!exhibit.published && <Badge tone="warning">{t("common.draft")}</Badge>}
    </strong>
  );
}

/** All tours and places, each as a button. */
export function ExhibitLists({ dataset, tours, places, onTour, onPlace }: ListsProps) {
  return (
    <>
      {tours.length > 0 && <h3>{t("common.tours")}</h3>}
      <ul class="exhibits">
        {tours.map((tour) => (
          <li key={tour.id}>
            <button type="button" onClick={() => onTour(tour)}>
              <Picture src={previewUrl(dataset, tour.stops[0]?.view)} alt="" loading="lazy" />
              <span>
                <Title exhibit={tour} /> <span class="hint">{stopCount(tour)}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {places.length > 0 && <h3>{t("common.places")}</h3>}
      <ul class="exhibits">
        {places.map((place) => (
          <li key={place.id}>
            <button type="button" onClick={() => onPlace(place)}>
              <MapPin />
              <span>
                <Title exhibit={place} /> <span class="hint">{say(place.text)}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

interface DiscoverPanelProps extends ListsProps {
  comparisons: readonly Comparison[];
  onClose: () => void;
}

export function DiscoverPanel({ comparisons, onClose, ...lists }: DiscoverPanelProps) {
  return (
    <Panel title={t("embed.discover")} onClose={onClose}>
      <ExhibitLists {...lists} />
      {comparisons.length > 0 && <h3>{t("embed.beforeAfter")}</h3>}
      <ul class="exhibits">
        {comparisons.map((comparison) => {
          const address = formatEmbedLink({ ...linkTo(comparison), lang: parseEmbedLink(location.search).lang });
          return (
            <li key={address}>
              <a href={address}>
                <ChevronsLeftRight />
                <span>
                  <strong>{say(comparison.variant.name)}</strong>{" "}
                  <span class="hint">{say(comparison.consultation.content.title)}</span>
                </span>
              </a>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}

export function PlacePanel({ dataset, place, onClose }: { dataset: string; place: Place; onClose: () => void }) {
  const [first, ...more] = place.pictures.map((photo) => (
    <figure key={photo.id} class="photo">
      <Picture src={photoUrl(dataset, photo)} alt={say(photo.description)} loading="lazy" />
      {photo.credit && <figcaption class="hint">{photo.credit}</figcaption>}
    </figure>
  ));
  return (
    <Panel title={say(place.title)} onClose={onClose}>
      {first}
      <p class="prose" tabIndex={0}>
        {say(place.text)}
      </p>
      {more}
      {place.link && (
        <a class="button" href={place.link} target="_blank" rel="noreferrer">
          {t("embed.moreAboutPlace")} <ExternalLink />
        </a>
      )}
    </Panel>
  );
}
