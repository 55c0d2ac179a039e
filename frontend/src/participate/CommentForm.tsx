import { MapPin, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { say } from "../i18n/authored";
import { Button, Field, IconButton, Notice, submitting, TextField, useAction } from "../ui";
import { certainOf, searchUrl } from "./addresses";
import { AddressSearch } from "./AddressSearch";
import type { Address, Comment, Matches, Pin } from "./model";
import { contribute } from "./participant";
import type { PanelProps } from "./useExhibit";

const LONGEST = 2000;

/** A comment or a reply that has not been sent. */
export interface Writing {
  text: string;
  name: string;
  category: string;
  /** As typed, until an address is chosen. */
  place: string;
}

export const BLANK: Writing = { text: "", name: "", category: "", place: "" };

interface CommentFormProps extends PanelProps {
  /** The comment that is replied to. */
  parent?: string;
  writing: Writing;
  onWrite: (writing: Writing) => void;
  /** With what was sent, or with nothing if the writer has thought better of it. */
  onClose: (sent?: Comment) => void;
}

/** Writes a comment or a reply. What was typed stays if it cannot be sent. */
export function CommentForm({ consultation, exhibit, parent, writing, onWrite, onClose }: CommentFormProps) {
  const { id, content } = consultation;
  const { text, name, category, place } = writing;
  const write = (part: Partial<Writing>) => onWrite({ ...writing, ...part });
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector("textarea")?.focus(), []);

  const close = (sent?: Comment) => {
    if (!parent) {
      exhibit.setDraft(undefined);
      exhibit.setPlacing(false);
    }
    onClose(sent);
  };
  /** A place that was only typed becomes the pin if it is one known address, and else the text's last line. */
  const placed = async (): Promise<{ text: string; pin?: Pin }> => {
    if (exhibit.draft || !place.trim()) return { text, pin: exhibit.draft };
    const address = certainOf(await request<Matches>(searchUrl(consultation.dataset, place.trim())));
    return address
      ? { text, pin: pinAt(address, exhibit.shown) }
      : { text: `${text.trimEnd()}\n${t("participate.place", { place: place.trim() })}` };
  };
  const send = async () => {
    const body = parent ? { text, name, parent } : { name, category, ...(await placed()) };
    close(await contribute<Comment>(id, "POST", apiUrl`consultations/${id}/comments`, body));
  };

  return (
    <form ref={form} class="comment-form stack" onSubmit={submitting(() => action.run(send))}>
      <TextField
        label={parent ? t("participate.yourReply") : t("participate.yourComment")}
        hint={t("participate.willPublicSo", {
          left: LONGEST - text.length,
        })}
        required
        rows={4}
        maxLength={LONGEST}
        value={text}
        onText={(text) => write({ text: text })}
      />
      {!parent && content.categories.length > 0 && (
        <Field label={t("participate.topic")}>
          <select required value={category} onChange={(event) => write({ category: event.currentTarget.value })}>
            <option value="">{t("participate.chooseTopic")}</option>
            {content.categories.map((each) => (
              <option key={each.id} value={each.id}>
                {say(each.name)}
              </option>
            ))}
          </select>
        </Field>
      )}
      {!parent && (
        <PlaceField
          consultation={consultation}
          exhibit={exhibit}
          text={place}
          onText={(next) => write({ place: next })}
        />
      )}
      <TextField
        label={t("participate.yourNameOptional")}
        maxLength={80}
        autocomplete="nickname"
        value={name}
        onText={(text) => write({ name: text })}
      />
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" aria-disabled={action.busy}>
          {parent ? t("participate.sendReply") : t("participate.sendComment")}
        </Button>
        <Button onClick={() => close()}>{t("common.cancel")}</Button>
      </div>
    </form>
  );
}

function pinAt({ label, longitude, latitude }: Address, variant: string): Pin {
  return { label, longitude, latitude, eyeLevel: false, variant };
}

/** The comment's pin: from an address, or from the 3D view. */
function PlaceField({
  consultation,
  exhibit,
  text,
  onText,
}: PanelProps & { text: string; onText: (text: string) => void }) {
  const { draft, setDraft, showcase, setPlacing } = exhibit;
  const chip = useRef<HTMLDivElement>(null);
  useEffect(() => draft && chip.current?.focus(), [draft]);
  if (draft)
    return (
      <div ref={chip} class="pin-chip" tabIndex={-1}>
        <MapPin aria-hidden />
        <span>{draft.label ? t("participate.pinned", { place: draft.label }) : t("participate.pinnedPlaceD")}</span>
        <IconButton label={t("participate.removePin")} onClick={() => setDraft(undefined)}>
          <X />
        </IconButton>
      </div>
    );
  return (
    <div class="place-field">
      <AddressSearch
        consultation={consultation}
        label={t("participate.placeOptional")}
        text={text}
        onText={onText}
        onChoose={(address) => {
          setPlacing(false);
          setDraft(pinAt(address, exhibit.shown));
          onText("");
        }}
      />
      {showcase && (
        <Button onClick={() => setPlacing(true)}>
          <MapPin aria-hidden /> {t("participate.pinDView")}
        </Button>
      )}
    </div>
  );
}
