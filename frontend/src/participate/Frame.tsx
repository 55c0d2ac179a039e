import type { ComponentChildren } from "preact";
import { t } from "../i18n";
import { SiteBrand, SiteLinks } from "../site/Site";

interface FrameProps {
  /** Stands at the right of the header. */
  tools?: ComponentChildren;
  /** Whether the page fills the window, as one with a 3D view does. */
  wide?: boolean;
  children: ComponentChildren;
}

/** The header and the footer of every page of the portal. */
export function Frame({ tools, wide, children }: FrameProps) {
  return (
    <div class={wide ? "portal wide" : "portal"}>
      <header class="portal-header">
        <a href="participate" class="portal-brand">
          <SiteBrand />
          <span class="portal-motto">{t("common.yourSay")}</span>
        </a>
        <div class="row">{tools}</div>
      </header>
      {children}
      <footer class="portal-footer">
        <SiteLinks />
        <a href="./">{t("common.cityD")}</a>
        <a href="participate?desk">{t("participate.staff")}</a>
      </footer>
    </div>
  );
}
