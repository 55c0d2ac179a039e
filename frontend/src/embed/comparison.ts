import type { Consultation } from "../api/consultations";
import type { DatasetBounds } from "../api/datasets";
import type { Viewpoint } from "../city/CameraControl";
import type { Link } from "./link";
import { METRES_PER_DEGREE } from "./scene/flight";

/** A variant that the public may see beside today. */
export interface Comparison {
  consultation: Consultation;
  variant: Consultation["content"]["variants"][number];
}

/** All that there are for a city. No draft is among them, whoever is signed in. */
export function comparisonsOf(consultations: readonly Consultation[], dataset: string): Comparison[] {
  return consultations
    .filter((each) => each.published && each.dataset === dataset)
    .flatMap((consultation) => consultation.content.variants.map((variant) => ({ consultation, variant })));
}

export function chosenBy(link: Link, all: readonly Comparison[]): Comparison | undefined {
  return all.find(
    ({ consultation, variant }) => consultation.id === link.consultation && variant.id === (link.variant ?? variant.id),
  );
}

export function linkTo({ consultation, variant }: Comparison): Link {
  return { dataset: consultation.dataset, consultation: consultation.id, variant: variant.id };
}

/** From the south and above, with the whole site in the middle. */
export function overviewOf({ consultation }: Comparison, { datumHeight }: DatasetBounds): Viewpoint {
  const { site, size } = consultation.outline;
  const [range, pitch] = [50 + 1.7 * size, (25 * Math.PI) / 180];
  const south = (range * Math.cos(pitch)) / METRES_PER_DEGREE;
  return [site.longitude, site.latitude - south, site.elevation + datumHeight + range * Math.sin(pitch), 0, -25];
}
