import { useEffect, useState } from "preact/hooks";
import { apiUrl, request } from "../api/client";
import type { Api } from "../api/types";
import { t } from "../i18n";
import { LanguageSwitch } from "../i18n/LanguageSwitch";
import { tokensOf } from "./colours";
import "./site.css";

/** How the operator appears. What is empty is not set. */
export type Site = Api["Site"];

export const STATEMENTS = [
  ["imprint", t("site.imprint")],
  ["privacy", t("site.privacy")],
  ["accessibility", t("site.accessibility")],
] as const;

let current: Site = { name: "", accent: "", banner: "", logo: "", imprint: "", privacy: "", accessibility: "" };
let asked = false;
const listeners = new Set<(site: Site) => void>();

/** Dresses the whole page in these settings. */
export function showSite(site: Site): void {
  current = site;
  for (const [token, value] of Object.entries(tokensOf(site.accent, site.banner)))
    document.documentElement.style.setProperty(token, value);
  for (const listener of listeners) listener(site);
}

/** The site's settings, asked for once per page. Until they come, or if they do not, nothing is set. */
export function useSite(): Site {
  const [site, setSite] = useState(current);
  useEffect(() => {
    listeners.add(setSite);
    setSite(current);
    if (!asked) request<Site>(apiUrl`site`).then(showSite, () => (asked = false));
    asked = true;
    return () => void listeners.delete(setSite);
  }, []);
  return site;
}

/** The logo and the city's name, on the banner's colour if there is one. */
export function SiteBrand({ fallback = "Ridgeline" }: { fallback?: string }) {
  const { name, logo, banner } = useSite();
  return (
    <div class={banner ? "site-brand on-banner" : "site-brand"}>
      <img src={logo || "favicon.svg"} alt="" />
      <span>{name || fallback}</span>
    </div>
  );
}

/** The operator's statements, and the other language. */
export function SiteLinks() {
  const site = useSite();
  return (
    <nav class="site-links" aria-label={t("site.aboutSite")}>
      {STATEMENTS.filter(([key]) => site[key]).map(([key, label]) => (
        <a key={key} href={site[key]} target="_blank" rel="noreferrer">
          {label}
        </a>
      ))}
      <LanguageSwitch />
    </nav>
  );
}
