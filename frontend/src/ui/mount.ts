import { render, type VNode } from "preact";

/** Starts a page in its `#app` element. */
export function mount(page: VNode): void {
  render(page, document.getElementById("app") ?? document.body);
}
