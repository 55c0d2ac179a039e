import { useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import { t } from "../i18n";
import { Button, Field, FileButton, Notice, submitting, TextField, useAction, useUnsaved } from "../ui";
import { HomeCity } from "../site/HomeCity";
import { redrawn, sendPicture } from "../site/pictures";
import { showSite, SiteBrand, STATEMENTS, useSite, type Site } from "../site/Site";

const LOGO_PIXELS = 640;
const COLOURS = [
  ["accent", "#0f6f8c", t("site.accentColour"), t("site.buttonsPinsLight")],
  ["banner", "#fffdf9", t("site.bannerColour"), t("site.behindLogoName")],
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
    onText: (text: string) => change({ [key]: text }),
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
      <h2>{t("site.nameLogoColours")}</h2>
      <div class="row spread">
        <SiteBrand />
        <div class="row">
          <FileButton pictures label={t("site.chooseLogo")} onChoose={(file) => logo.run(() => upload(file))} />
          {site.logo && <Button onClick={() => logo.run(removeLogo)}>{t("site.removeLogo")}</Button>}
        </div>
      </div>
      {logo.error && <Notice tone="danger">{logo.error}</Notice>}
      <TextField label={t("site.citysName")} maxLength={80} {...bind("name")} />
      <HomeCity />
      <div class="field-pair">
        {COLOURS.map(([key, usual, label, hint]) => (
          <Field key={key} label={label} hint={hint}>
            <input
              type="color"
              onInput={(event) => change({ [key]: event.currentTarget.value })}
              value={shown[key] || usual}
            />
          </Field>
        ))}
      </div>
      <h2>{t("site.statements")}</h2>
      <p class="hint">{t("site.addressesYourOwn")}</p>
      {STATEMENTS.map(([key, label]) => (
        <TextField key={key} label={label} type="url" placeholder="https://" {...bind(key)} />
      ))}
      {saving.error && <Notice tone="danger">{saving.error}</Notice>}
      {saved && <Notice tone="good">{t("site.saved")}</Notice>}
      <div class="row spread">
        <Button kind="primary" type="submit" disabled={saving.busy}>
          {t("common.save")}
        </Button>
        {Boolean(shown.accent || shown.banner) && (
          <Button onClick={() => change({ accent: "", banner: "" })}>{t("site.useUsualColours")}</Button>
        )}
      </div>
    </form>
  );
}
