import { useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Picture, Segmented } from "../ui";
import type { Consultation } from "./model";
import "./montages.css";

type Photo = Api["MontagePhotoView"];

/** The variants in photos from the street, if the planners have published any. */
export function Montages({ consultation }: { consultation: Consultation }) {
  const { value: photos } = useResource<Photo[]>(apiUrl`consultations/${consultation.id}/photos`);
  if (!photos?.length) return null;
  return (
    <>
      <h2>{t("participate.seenFromStreet")}</h2>
      {photos.map((photo) => (
        <Montage key={photo.id} consultation={consultation} photo={photo} />
      ))}
      <p class="hint">{t("participate.photomontagesPlanDrawn")}</p>
    </>
  );
}

function Montage({ consultation: { id, content }, photo }: { consultation: Consultation; photo: Photo }) {
  const options = [
    { value: "today", label: t("common.today") },
    ...content.variants.map((variant) => ({ value: variant.id, label: say(variant.name) })),
  ];
  const [shown, setShown] = useState(options[1]?.value ?? "today");
  const source = apiUrl`consultations/${id}/photos/${photo.id}/variants/${shown}/montage.jpg`;
  const label = options.find(({ value }) => value === shown)?.label ?? "";
  return (
    <div class="montage stack">
      <Segmented label={photo.name} options={options} value={shown} onChange={setShown} />
      <a href={source} target="_blank" rel="noopener">
        <Picture
          src={source}
          width={photo.width}
          height={photo.height}
          loading="lazy"
          alt={`${photo.name}: ${label}`}
        />
      </a>
    </div>
  );
}
