import { Copy, Download, Share2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { saveBlob } from "../api/client";
import type { City } from "../city/City";
import { t } from "../i18n";
import { Button, Field, Notice, Panel, Segmented, useAction, Picture, quantity } from "../ui";
import { formatEmbedLink, snippet, type Link } from "./link";

const PRINT_DPI = 300;

const SIZES = [
  { value: 1920, label: "Full HD" },
  { value: 3840, label: "4K" },
  { value: 4961, label: "A3" },
  { value: 7680, label: "8K" },
];

interface SharePanelProps {
  link: Link;
  title: string;
  /** The address of the link's picture. */
  preview: string;
  /** Whether the link leads the public nowhere. */
  isDraft: boolean;
  city?: City;
  onClose: () => void;
  /** What else there is to take along. */
  children?: ComponentChildren;
}

/** Text to copy. Where a host page withholds the clipboard, it can still be selected. */
function Copyable({ label, action, text }: { label: string; action: string; text: string }) {
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(t("embed.copied"));
    } catch {
      setOutcome(t("embed.selectTextCopy"));
    }
  };
  return (
    <div class="copyable">
      <Field label={label}>
        <input readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
      </Field>
      <Button aria-label={action} title={action} onClick={() => void copy()}>
        <Copy />
      </Button>
      <p class="hint" role="status">
        {outcome}
      </p>
    </div>
  );
}

function Screenshot({ city, name }: { city: City; name: string }) {
  const [pixels, setPixels] = useState(3840);
  const action = useAction();
  const save = async () => saveBlob(await city.photograph(pixels), `${name}-${pixels}.png`);
  return (
    <div class="stack">
      <Segmented
        label={t("embed.picturePrintSlides")}
        options={SIZES}
        value={pixels}
        hint={t("embed.printsSharply", { width: quantity(Math.round((2.54 * pixels) / PRINT_DPI), "cm") })}
        onChange={setPixels}
      />
      <Button disabled={action.busy} onClick={() => action.run(save)}>
        <Download /> {action.busy ? t("embed.drawing") : t("common.savePicture")}
      </Button>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
    </div>
  );
}

/** What is being shown, as a link, as a frame for another website, and as a picture. */
export function SharePanel({ link, title, preview, isDraft, city, onClose, children }: SharePanelProps) {
  const url = new URL(`embed${formatEmbedLink(link)}`, location.href).href;
  return (
    <Panel title={t("embed.share")} onClose={onClose}>
      {isDraft && <Notice tone="warning">{t("embed.notPublishedYet")}</Notice>}
      <figure class="photo link-card">
        <Picture src={preview} alt={t("embed.linksPreviewPicture")} />
        <figcaption>{title}</figcaption>
      </figure>
      {"share" in navigator && (
        <Button kind="primary" onClick={() => void navigator.share({ title, url }).catch(console.warn)}>
          <Share2 /> {t("embed.sendLink")}
        </Button>
      )}
      <Copyable key={url} label={t("common.link")} action={t("embed.copyLink")} text={url} />
      <Copyable label={t("embed.codeYourWebsite")} action={t("embed.copyCode")} text={snippet(url, title)} />
      {city && <Screenshot city={city} name={link.dataset ?? "city"} />}
      {children}
    </Panel>
  );
}
