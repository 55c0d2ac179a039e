import { MapPin, X } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { apiUrl } from "../api/client";
import { t } from "../i18n";
import { Button, Field, IconButton, Notice, submitting, useAction } from "../ui";
import { AddressSearch } from "./AddressSearch";
import type { Comment } from "./model";
import { contribute } from "./participant";
import type { PanelProps } from "./useExhibit";
import { say } from "./words";

const LONGEST = 2000;

interface CommentFormProps extends PanelProps {
  /** The comment that is replied to. */
  parent?: string;
  /** With what was sent, or with nothing if the writer has thought better of it. */
  onClose: (sent?: Comment) => void;
}

/** Writes a comment or a reply. What was typed stays if it cannot be sent. */
export function CommentForm({ consultation, exhibit, parent, onClose }: CommentFormProps) {
  const { id, content } = consultation;
  const [text, setText] = useState("");
  const [name, setName] = useState("");
  const [category, setCategory] = useState("");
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
  const send = async () => {
    const body = parent ? { text, name, parent } : { text, name, category, pin: exhibit.draft };
    close(await contribute<Comment>(id, "POST", apiUrl`consultations/${id}/comments`, body));
  };

  return (
    <form ref={form} class="comment-form stack" onSubmit={submitting(() => action.busy || action.run(send))}>
      <Field
        label={parent ? t("Your reply") : t("Your comment")}
        hint={t("It will be public, so leave out personal details. {left} characters left.", {
          left: LONGEST - text.length,
        })}
      >
        <textarea
          required
          rows={4}
          maxLength={LONGEST}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </Field>
      {!parent && content.categories.length > 0 && (
        <Field label={t("Topic")}>
          <select required value={category} onChange={(event) => setCategory(event.currentTarget.value)}>
            <option value="">{t("Choose a topic")}</option>
            {content.categories.map((each) => (
              <option key={each.id} value={each.id}>
                {say(each.name)}
              </option>
            ))}
          </select>
        </Field>
      )}
      {!parent && <PlaceField consultation={consultation} exhibit={exhibit} />}
      <Field label={t("Your name (optional)")}>
        <input
          maxLength={80}
          autocomplete="nickname"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </Field>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <div class="row">
        <Button kind="primary" type="submit" aria-disabled={action.busy}>
          {parent ? t("Send the reply") : t("Send the comment")}
        </Button>
        <Button onClick={() => close()}>{t("Cancel")}</Button>
      </div>
    </form>
  );
}

/** The comment's pin: from an address, or from the 3D view. */
function PlaceField({ consultation, exhibit }: PanelProps) {
  const { draft, setDraft, showcase, setPlacing } = exhibit;
  const chip = useRef<HTMLDivElement>(null);
  useEffect(() => draft && chip.current?.focus(), [draft]);
  if (draft)
    return (
      <div ref={chip} class="pin-chip" tabIndex={-1}>
        <MapPin aria-hidden />
        <span>
          {draft.label ? t("Pinned to {place}", { place: draft.label }) : t("Pinned to a place in the 3D view")}
        </span>
        <IconButton label={t("Remove the pin")} onClick={() => setDraft(undefined)}>
          <X />
        </IconButton>
      </div>
    );
  return (
    <div class="place-field">
      <AddressSearch
        dataset={consultation.dataset}
        label={t("Place (optional)")}
        onChoose={({ label, longitude, latitude }) => {
          setPlacing(false);
          setDraft({ label, longitude, latitude, eyeLevel: false, variant: exhibit.shown });
        }}
      />
      {showcase && (
        <Button onClick={() => setPlacing(true)}>
          <MapPin aria-hidden /> {t("Pin it in the 3D view")}
        </Button>
      )}
    </div>
  );
}
