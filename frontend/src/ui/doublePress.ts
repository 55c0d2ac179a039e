const CONTROLS = "button, a[href], summary, [role=button], label, input[type=checkbox], input[type=radio]";

/**
 * Makes a double click, or a held Enter, one press. The first press often puts another control under the pointer: the
 * next comment's "Publish", or "Delete for good". Controls that are meant to be pressed again and again, such as zoom
 * and undo, have the attribute `data-repeats` on or around them.
 */
export function ignoreDoublePresses(page: Document): void {
  const ignore = (event: Event) => {
    const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    if (!control || control.closest("[data-repeats]")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  page.addEventListener("click", (event) => event.detail > 1 && ignore(event), { capture: true });
  page.addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && ignore(event), {
    capture: true,
  });
}
