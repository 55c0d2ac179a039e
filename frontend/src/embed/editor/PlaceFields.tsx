import { Crosshair, Trash2 } from "lucide-preact";
import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";
import { apiUrl } from "../../api/client";
import { t, type Language } from "../../i18n";
import { NO_TEXT } from "../../i18n/authored";
import { redrawn, sendPicture } from "../../site/pictures";
import { AuthoredField, Button, FileButton, Notice, Picture, Progress, TextField, useAction } from "../../ui";
import { photoUrl, type Photo, type Place } from "../model";
import type { Show } from "../useShow";
import { ViewRecorder } from "./fields";
import type { Editor } from "./useDraft";

const PHOTO_PIXELS = 1600;

/** A pointer that travels further has dragged the city. */
const CLICK_PIXELS = 5;

interface PlaceFieldsProps {
  place: Place;
  editor: Editor;
  language: Language;
  show: Show;
  stage: RefObject<HTMLElement>;
}

export function PlaceFields({ place, editor, language, show, stage }: PlaceFieldsProps) {
  const { director } = show;
  const update = (part: (now: Place) => Partial<Place>) =>
    editor.change((draft) => (draft.place ? { place: { ...draft.place, ...part(draft.place) } } : draft));
  const movePin = (pixel?: readonly [number, number]) => {
    const position = director?.positionAt(pixel);
    if (position) update(() => ({ position }));
  };
  useEffect(() => {
    const abort = new AbortController();
    let pressed: PointerEvent | undefined;
    const release = ({ clientX: x, clientY: y }: PointerEvent) => {
      if (pressed && Math.hypot(x - pressed.clientX, y - pressed.clientY) < CLICK_PIXELS) movePin([x, y]);
    };
    stage.current?.addEventListener("pointerdown", (event) => (pressed = event), abort);
    stage.current?.addEventListener("pointerup", release, abort);
    return () => abort.abort();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new listener in mid-click would miss its press
  }, [stage, director]);

  const upload = useAction();
  const addPhoto = async (file: File) => {
    const url = apiUrl`datasets/${editor.dataset}/places/pictures`;
    const { id } = await sendPicture<{ id: string }>("POST", url, await redrawn(file, PHOTO_PIXELS, "image/jpeg"));
    update(({ pictures }) => ({ pictures: [...pictures, { id, description: NO_TEXT, credit: "" }] }));
  };
  const changePhoto = (id: string, part: Partial<Photo>) =>
    update(({ pictures }) => ({
      pictures: pictures.map((photo) => (photo.id === id ? { ...photo, ...part } : photo)),
    }));

  return (
    <>
      <div class="field">
        <Button onClick={() => movePin()}>
          <Crosshair /> {t("embed.putPinMiddle")}
        </Button>
        <p class="hint">{t("embed.clickCityMove")}</p>
      </div>
      <ViewRecorder view={place.view} show={show} onChange={(view) => update(() => ({ view }))} />
      {place.pictures.map((photo, index) => (
        <fieldset key={photo.id} class="stack part photo">
          <legend>{t("embed.picture", { number: index + 1 })}</legend>
          <Picture src={photoUrl(editor.dataset, photo)} alt="" />
          <AuthoredField
            required
            longest={120}
            label={t("embed.whatShows")}
            value={photo.description}
            lang={language}
            onChange={(description) => changePhoto(photo.id, { description })}
          />
          <TextField
            label={t("common.credit")}
            value={photo.credit}
            onText={(text) => changePhoto(photo.id, { credit: text })}
          />
          <Button
            onClick={() => update(({ pictures }) => ({ pictures: pictures.filter(({ id }) => id !== photo.id) }))}
          >
            <Trash2 /> {t("embed.removePicture")}
          </Button>
        </fieldset>
      ))}
      {upload.busy && <Progress label={t("embed.sendingPicture")} />}
      {upload.error && <Notice tone="danger">{upload.error}</Notice>}
      <FileButton
        pictures
        label={t("embed.addPicture")}
        onChoose={(file) => upload.run(() => editor.waitFor(addPhoto(file)))}
      />
      <TextField
        label={t("embed.webPageMore")}
        type="url"
        placeholder="https://"
        value={place.link}
        onText={(link) => update(() => ({ link }))}
      />
    </>
  );
}
