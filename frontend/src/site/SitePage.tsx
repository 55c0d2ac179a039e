import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, Field, Notice, submitting, useAction, useUnsaved } from "../ui";
import { HomeCity } from "./HomeCity";
import { PictureButton } from "./PictureButton";
import { redrawn, sendPicture } from "./pictures";
import { showSite, SiteBrand, STATEMENTS, useSite, type Site } from "./Site";

const LOGO_PIXELS = 640;
const COLOURS = [
  ["accent", "#0f6f8c", t("Accent colour"), t("For buttons and pins. A light one is darkened until text can be read.")],
  ["banner", "#fffdf9", t("Banner colour"), t("Behind the logo and the name.")],
] as const;

/** The administrator's form for the site's settings. */
export function SitePage() {
  const site = useSite();
  const [changes = {}, setChanges] = useUnsaved<Partial<Site>>("site");
  const [saved, setSaved] = useState(false);
  const saving = useAction(() => setSaved(true));
  const logo = useAction();
  const shown = { ...site, ...changes };
  const change = (part: Partial<Site>) => {
    setChanges({ ...changes, ...part });
    setSaved(false);
  };
  const bind = (key: keyof Site) => ({
    value: shown[key],
    onInput: (event: { currentTarget: HTMLInputElement }) => change({ [key]: event.currentTarget.value }),
  });
  const save = async () => {
    showSite(await request(apiUrl`site`, { method: "PATCH", body: changes }));
    setChanges((now) => (now === changes ? undefined : now));
  };
  const upload = async (file: File) =>
    showSite(await sendPicture("PUT", apiUrl`site/logo`, await redrawn(file, LOGO_PIXELS, "image/png")));
  const removeLogo = async () => showSite(await request(apiUrl`site/logo`, { method: "DELETE" }));

  return (
    <form class="card stack admin-card" onSubmit={submitting(() => saving.run(save))}>
      <h2>{t("Name, logo and colours")}</h2>
      <div class="row spread">
        <SiteBrand />
        <div class="row">
          <PictureButton label={t("Choose a logo")} onChoose={(file) => logo.run(() => upload(file))} />
          {site.logo && <Button onClick={() => logo.run(removeLogo)}>{t("Remove the logo")}</Button>}
        </div>
      </div>
      {logo.error && <Notice tone="danger">{logo.error}</Notice>}
      <Field label={t("The city's name")}>
        <input maxLength={80} {...bind("name")} />
      </Field>
      <HomeCity />
      <div class="field-pair">
        {COLOURS.map(([key, usual, label, hint]) => (
          <Field key={key} label={label} hint={hint}>
            <input type="color" {...bind(key)} value={shown[key] || usual} />
          </Field>
        ))}
      </div>
      <h2>{t("Statements")}</h2>
      <p class="hint">{t("Addresses on your own website. Every public page links those that you give.")}</p>
      {STATEMENTS.map(([key, label]) => (
        <Field key={key} label={label}>
          <input type="url" placeholder="https://" {...bind(key)} />
        </Field>
      ))}
      {saving.error && <Notice tone="danger">{saving.error}</Notice>}
      {saved && <Notice tone="good">{t("Saved.")}</Notice>}
      <div class="row spread">
        <Button kind="primary" type="submit" disabled={saving.busy}>
          {t("Save")}
        </Button>
        {Boolean(shown.accent || shown.banner) && (
          <Button onClick={() => change({ accent: "", banner: "" })}>{t("Use the usual colours")}</Button>
        )}
      </div>
    </form>
  );
}
