import { render, type VNode } from "preact";
import { language, t } from "../i18n";
import { ignoreDoublePresses } from "./doublePress";

/** Starts a page in its `#app` element. */
export function mount(page: VNode): void {
  document.documentElement.lang = language;
  document.title = document.title.replace(/^.+(?= · )/, (page) => t(page));
  ignoreDoublePresses(document);
  render(page, document.getElementById("app") ?? document.body);
}
