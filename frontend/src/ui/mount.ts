import { render, type VNode } from "preact";
import { language } from "../i18n";
import { ignoreDoublePresses } from "./doublePress";

/** Starts a page in its `#app` element. */
export function mount(page: VNode, title?: string): void {
  document.documentElement.lang = language;
  if (title) document.title = `${title} · Ridgeline`;
  ignoreDoublePresses(document);
  render(page, document.getElementById("app") ?? document.body);
}
